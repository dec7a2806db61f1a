"""A second process that builds small lessons while the server is crowded.

Python threads share one core, which a hundred visitors outgrow. The process reads pickled calls
from its input and answers them in order, so it ends by itself when the server does.
"""

import gc
import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from threading import Lock, Thread
from typing import Any, TypeVar

from detour_lab import caching
from detour_lab.locations import PACKAGE

T = TypeVar("T")
_CACHE_MEGABYTES = 400


class SecondCore:
    def __init__(self) -> None:
        self.ready = False
        self._process: subprocess.Popen[bytes] | None = None
        self._expected: deque[Future[bytes]] = deque()
        self._lock = Lock()

    @property
    def waiting(self) -> int:
        return len(self._expected)

    def start(self) -> None:
        """Returns at once. `ready` turns true when the process has loaded the lessons."""
        with self._lock, suppress(OSError):
            if self._process is None:
                search = filter(None, (str(PACKAGE.parent), os.environ.get("PYTHONPATH")))
                self._process = subprocess.Popen(
                    [sys.executable, "-P", "-m", __name__],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    env=os.environ | {"PYTHONPATH": os.pathsep.join(search)},
                )
                Thread(target=self._listen, args=[self._process], daemon=True).start()

    def stop(self) -> None:
        if self._process:
            self._process.kill()

    def call(self, function: Callable[..., T], *arguments: Any) -> T | None:
        """None if it failed there. The caller then does the work, and meets the error itself."""
        answer: Future[bytes] = Future()
        request = pickle.dumps((function, arguments))
        with self._lock:
            if not (self.ready and self._process and self._process.stdin):
                return None
            self._expected.append(answer)
            with suppress(OSError):  # it has died, which `_listen` will find
                self._process.stdin.write(request)
                self._process.stdin.flush()
        return pickle.loads(answer.result())

    def _listen(self, process: "subprocess.Popen[bytes]") -> None:
        assert process.stdout
        with suppress(EOFError, pickle.UnpicklingError):
            self.ready = pickle.load(process.stdout)
            while True:
                answer = pickle.load(process.stdout)
                self._expected.popleft().set_result(answer)
        with self._lock:
            self.ready = False
            while self._expected:
                self._expected.popleft().set_result(pickle.dumps(None))
        process.wait()


def _serve() -> None:
    import detour_lab.ui.prepared  # noqa: F401

    gc.freeze()
    gc.set_threshold(50_000, 20, 20)
    caching.shared.resize(_CACHE_MEGABYTES)
    out, sys.stdout = sys.stdout.buffer, sys.stderr

    def send(message: object) -> None:
        pickle.dump(message, out)
        out.flush()

    # The busy server reads slowly, and the next lesson need not wait for that.
    with ThreadPoolExecutor(1) as post, suppress(EOFError, KeyboardInterrupt):
        send(True)
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            try:
                answer = pickle.dumps(function(*arguments))
            except Exception:
                answer = pickle.dumps(None)
            post.submit(send, answer)


if __name__ == "__main__":
    _serve()
