"""The app without a server: its own pages, run by Python in the browser, and the folder that holds them.

`building.py` and `fetching.py` run on the lecturer's machine. The other files run in Pyodide.
"""
