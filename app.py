from degpart.ui.shell.router import route

route(__file__)
