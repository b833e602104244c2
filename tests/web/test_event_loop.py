import asyncio
import socket
import struct
import sys

import pytest


def test_clients_that_reset_their_connections_leave_the_server_listening(serve, records, caplog):
    web = serve(records)
    no_lingering = struct.pack("HH" if sys.platform == "win32" else "ii", 1, 0)
    for _ in range(50):
        with socket.create_connection((web.base_url.host, web.base_url.port)) as client:
            client.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, no_lingering)
    assert web.get("/").status_code == 200
    assert caplog.text == ""


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows has this way of accepting")
def test_a_fault_in_accepting_leaves_the_server_listening(serve, records, monkeypatch):
    real = asyncio.IocpProactor.accept
    faults = [
        OSError(0, "The network name is gone", None, 64),
        OSError(0, "No buffers", None, 10055),
    ]

    async def accept(proactor, listener):
        if faults:
            raise faults.pop()
        return await real(proactor, listener)

    monkeypatch.setattr(
        asyncio.IocpProactor, "accept", lambda *given: asyncio.ensure_future(accept(*given))
    )
    assert serve(records).get("/").status_code == 200
    assert not faults
