"""Progress, Ctrl-C and the GIL during long calls."""

import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import gnomon as gn

POINTS = gn.generate(200_000)
LAYER = gn.Layer(POINTS)
LONG_CALLS = {
    "delaunay": lambda **options: gn.delaunay(POINTS, **options),
    "generate": lambda **options: gn.generate(200_000, **options),
    "orientation": lambda **options: gn.orientation((0, 0), (1, 1), POINTS, **options),
    "centroid": lambda **options: gn.centroid(LAYER, **options),
}


@pytest.mark.parametrize("name", LONG_CALLS)
def test_progress_is_heard_on_the_calling_thread(name):
    heard = []
    LONG_CALLS[name](threads=1, progress=lambda *report: heard.append((*report, threading.get_ident())))
    assert heard
    LONG_CALLS[name](threads=4, progress=lambda *report: heard.append((*report, threading.get_ident())))
    assert all(stage and 0 <= done <= 1 and thread == threading.get_ident() for stage, done, thread in heard)


@pytest.mark.parametrize("name", LONG_CALLS)
@pytest.mark.parametrize("error", [gn.Cancelled(), KeyError("mine")])
def test_what_progress_raises_ends_the_call(name, error):
    def progress(stage, done):
        raise error

    with pytest.raises(type(error)) as caught:
        LONG_CALLS[name](threads=1, progress=progress)
    assert caught.value is error


@pytest.mark.parametrize("threads", [1, 4])
def test_ctrl_c_ends_a_call_from_within(run_python, threads):
    """The signal is pending before the first report. The listener is no Python code, so only the call can see it."""
    script = f"""
        import _thread, functools, operator, signal, gnomon as gn

        signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job inherits it as ignored.
        points, heard = gn.generate(1_000_000), {{}}
        call = functools.partial(gn._native.delaunay, gn._native.Call({threads}, heard.__setitem__), points)
        try:
            list(map(operator.call, [_thread.interrupt_main, call]))
        except KeyboardInterrupt:
            print("interrupted after", len(heard), "reports")
        print(len(gn.delaunay(points[:3]).triangles))
    """
    assert run_python(script) == "interrupted after 0 reports\n1"


def test_ctrl_c_needs_no_listener(run_python):
    """Python handles the signal in the end anyway, but left alone the call would measure 10^11 edges first."""
    script = """
        import signal, gnomon as gn

        line = gn.Geometry(b"\\1\\2\\0\\0\\0" + (10**6).to_bytes(4, "little") + gn.generate(10**6).tobytes())
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        try:
            signal.setitimer(signal.ITIMER_REAL, 0.5)
            gn.length([line] * 100_000)
        except KeyboardInterrupt:
            print("interrupted")
    """
    assert run_python(script) == "interrupted"


def test_other_threads_run_during_a_call(run_python):
    """The main thread never has to give way, so the other can run only while a call has released the GIL."""
    script = """
        import sys, threading, gnomon as gn

        points, ran, gate = gn.generate(200_000), [], threading.Lock()
        sys.setswitchinterval(1e3)
        for call in (lambda: gn.delaunay(points), lambda: gn.orientation(points, points, points)):
            gate.acquire()
            other = threading.Thread(target=lambda: (gate.acquire(), ran.append(True), gate.release()))
            other.start()
            gate.release()
            print(any(call() is not None and ran for _ in range(1000)))
            other.join()
            ran.clear()
    """
    assert run_python(script) == "True\nTrue"


def test_threads_can_share_a_layer():
    with ThreadPoolExecutor(4) as pool:
        for boxes in pool.map(gn.bounds, [LAYER] * 4):
            np.testing.assert_array_equal(boxes, np.c_[POINTS, POINTS])
