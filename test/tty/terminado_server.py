"""Serves terminado's named terminals on a free loopback port, and prints the port. Any arguments are the shell."""
import sys

from terminado import NamedTermManager, TermSocket
from tornado import httpserver, ioloop, netutil, web

manager = NamedTermManager(shell_command=sys.argv[1:] or ["bash", "--norc"])
sockets = netutil.bind_sockets(0, "127.0.0.1")
application = web.Application([(r"/terminals/websocket/(\w+)", TermSocket, {"term_manager": manager})])
httpserver.HTTPServer(application).add_sockets(sockets)
print(sockets[0].getsockname()[1], flush=True)
ioloop.IOLoop.current().start()
