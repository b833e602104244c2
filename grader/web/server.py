"""Listening on a port, and running the application on it."""

import errno
import ipaddress
import socket

import uvicorn
from starlette.types import ASGIApp

from grader.errors import InputError
from grader.messages import tr
from grader.web.app import LOOPBACK_NAMES

MOST_HEAD_BYTES = 32 * 1024


def listen(host: str, port: int) -> socket.socket:
    """Opened here and not by uvicorn, so that a port in use is an error like any other."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=1024)
    except (OSError, TypeError) as error:
        in_use = getattr(error, "errno", None) == errno.EADDRINUSE
        cause = tr("it is in use; choose another with --port") if in_use else error
        raise InputError(
            tr("cannot listen on port {port} of {host}: {cause}", port=port, host=host, cause=cause)
        ) from None
    # asyncio sets this only on sockets of its own making; without it, replies wait 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    """Where a browser on this machine finds the page."""
    is_everywhere = _ip(listener).is_unspecified
    return (
        f"http://{'localhost' if is_everywhere else _host(listener)}:{listener.getsockname()[1]}/"
    )


def local_names(listener: socket.socket) -> tuple[str, ...]:
    """The names of a listener that only this machine can reach; none for any other."""
    return (*LOOPBACK_NAMES, _host(listener)) if _ip(listener).is_loopback else ()


def server_for(app: ASGIApp) -> uvicorn.Server:
    """Start it with `.run([listener])`. It logs errors, and no requests."""
    config = uvicorn.Config(
        app,
        loop="grader.web.event_loop:new_loop",
        http="h11",
        h11_max_incomplete_event_size=MOST_HEAD_BYTES,
        ws="none",
        lifespan="off",
        log_level="warning",
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=2,
    )
    return uvicorn.Server(config)


def _ip(listener: socket.socket) -> ipaddress.IPv4Address | ipaddress.IPv6Address:
    return ipaddress.ip_address(listener.getsockname()[0])


def _host(listener: socket.socket) -> str:
    ip = _ip(listener)
    return f"[{ip}]" if ip.version == 6 else str(ip)
