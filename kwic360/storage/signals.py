"""The signals that cancel a command: hearing them, and holding them back."""

import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from types import FrameType

# By name, because Windows has no SIGHUP.
_ENDINGS = [number for number in signal.Signals if number.name in ("SIGTERM", "SIGHUP")]


@contextmanager
def _handled(
    numbers: Iterable[signal.Signals], handler: Callable[[int, FrameType | None], object]
) -> Iterator[None]:
    previous = {number: signal.signal(number, handler) for number in numbers}
    try:
        yield
    finally:
        for number, old in previous.items():
            signal.signal(number, old)


@contextmanager
def cancellable() -> Iterator[None]:
    """Make SIGTERM and SIGHUP act as Ctrl-C does, unless ignored, as nohup asks."""
    heard = [number for number in _ENDINGS if signal.getsignal(number) != signal.SIG_IGN]
    with _handled(heard, signal.default_int_handler):
        yield


@contextmanager
def undisturbed() -> Iterator[None]:
    """Hold back the signals that cancel, so that what is reported is what happened."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    held: list[int] = []
    ours = [number for number in (signal.SIGINT, *_ENDINGS) if signal.getsignal(number) is not None]
    try:
        with _handled(ours, lambda number, _: held.append(number)):
            yield
    finally:
        if held:
            signal.raise_signal(held[0])
