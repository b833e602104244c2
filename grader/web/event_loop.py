"""An event loop that outlives a dropped connection.

On Windows, asyncio closes the listening socket for good when a client resets its connection before
it is accepted, as a phone on a weak network may. Its other loop there holds only 512 sockets.
"""

import asyncio
import socket
import sys
from typing import Any

# Windows's other words for a lost client, which Python does not count as a ConnectionError.
_UNEXPECTED_NETWORK_ERROR, _NETWORK_NAME_DELETED = 59, 64
_PAUSE_SECONDS = 0.1


def new_loop() -> asyncio.AbstractEventLoop:
    if sys.platform == "win32":
        loop = asyncio.ProactorEventLoop(_PersistentProactor())
        loop.set_exception_handler(_report_unless_client_gone)
        return loop
    return asyncio.new_event_loop()


def _is_client_gone(error: BaseException | None) -> bool:
    if isinstance(error, ConnectionError):
        return True
    return getattr(error, "winerror", None) in (_UNEXPECTED_NETWORK_ERROR, _NETWORK_NAME_DELETED)


def _report_unless_client_gone(loop: asyncio.AbstractEventLoop, context: dict[str, Any]) -> None:
    if not _is_client_gone(context.get("exception")):
        loop.default_exception_handler(context)


if sys.platform == "win32":

    class _PersistentProactor(asyncio.IocpProactor):
        def accept(self, listener: socket.socket) -> asyncio.Future[Any]:
            return asyncio.ensure_future(self._next_client(listener))

        async def _next_client(self, listener: socket.socket) -> Any:
            while True:
                try:
                    return await super().accept(listener)
                except OSError as error:
                    if listener.fileno() == -1:
                        raise
                    # Any other fault, such as a lack of memory, may take a while to pass.
                    await asyncio.sleep(0 if _is_client_gone(error) else _PAUSE_SECONDS)
