from degpart.ui.router import route

route(__file__)
