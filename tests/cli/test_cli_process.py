"""The command among files, pipes, signals and terminals."""

import contextlib
import os
import pty
import re
import resource
import signal
import subprocess
import time

import pytest

PATIENCE = 120
SQUARE = "x,y\n0,0\n1,0\n1,1\n0,1\n"
STOPS = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]

# Far more than a pipe holds, so that writing it returns only once the command is reading.
MANY_POINTS = b"x,y\n" + b"".join(b"%d,%d\n" % (i, i * i % 1009) for i in range(100_000))


@pytest.fixture
def precious(gnomon):
    """An existing output, which has to be untouched and alone afterwards."""
    path = gnomon.folder / "out" / "result.geojson"
    path.parent.mkdir()
    path.write_text("precious")
    yield path
    assert path.read_text() == "precious"
    assert list(path.parent.iterdir()) == [path]


@contextlib.contextmanager
def running(process):
    with process:
        try:
            yield process
        finally:
            process.kill()


def limit(kind, size):
    return lambda: resource.setrlimit(kind, (size, size))


def feed(process):
    process.stdin.write(MANY_POINTS)
    process.stdin.flush()


def on_terminal(gnomon, *arguments, streams=("stderr",), slowly=False, term="xterm"):
    """The exit status, and all that the terminal was sent."""
    screen, device = pty.openpty()
    arguments = [os.ttyname(device) if word == "TERMINAL" else word for word in arguments]
    options = {"stdout": subprocess.DEVNULL, "env": os.environ | {"TERM": term}} | dict.fromkeys(streams, device)
    shown = b""
    with running(gnomon.start(*arguments, **options)) as process:
        os.close(device)
        if slowly:
            feed(process)
            time.sleep(0.5)
        process.stdin.close()
        # Linux signals the end of a terminal with an error.
        with contextlib.suppress(OSError):
            while chunk := os.read(screen, 65536):
                shown += chunk
        os.close(screen)
        return process.wait(PATIENCE), shown.decode()


def test_the_summary_is_one_line_and_quiet_drops_it(gnomon):
    result = gnomon("hull", "-", "-o", "hull.wkt", given=SQUARE)
    assert (result.stdout, result.stderr) == ("", "hull of 4 points: a polygon with 4 vertices; wrote hull.wkt\n")
    assert gnomon("area", "-", "--quiet", given="lon,lat\n13.4,52.5\n").stderr == ""


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("bad.csv", "x,y\n1,2\n3,oops\n", r"bad\.csv:3:.*oops"),
        ("nan.csv", "x,y\n1,2\nnan,4\n", r"nan\.csv:3:"),
        ("cut.wkt", "POINT (1 2)\nLINESTRING (0 0, 1", r"cut\.wkt:2:"),
        ("cut.geojson", '{"type": "FeatureCollection",\n"features": [{"type": "Fea', r"cut\.geojson:2:"),
        ("missing.csv", None, r"missing\.csv: .*No such file"),
    ],
)
def test_bad_data_is_located(gnomon, precious, name, content, message):
    if content:
        (gnomon.folder / name).write_text(content)
    error = gnomon("hull", name, "-o", precious, "--quiet", status=1).stderr
    assert re.fullmatch(f"gnomon: error: {message}.*\n", error)


def test_a_device_needs_no_format(gnomon):
    assert "4 vertices" in gnomon("hull", "-", "-o", os.devnull, given=SQUARE).stderr


def test_bad_data_in_a_pipe_is_located(gnomon):
    assert "standard input:2:" in gnomon("hull", "-", given="x,y\n3,oops\n", status=1).stderr


def test_control_characters_from_a_file_are_spelled_out(gnomon):
    assert "a\\x07b:" in gnomon("info", "-", given="x,y,a\x07b\n1,2,3\n").stdout


@pytest.mark.parametrize(("output", "cause"), [("nowhere/out.csv", "No such file"), ("folder.csv", "Is a directory")])
def test_an_impossible_output_is_found_before_the_input_is_read(gnomon, output, cause):
    (gnomon.folder / "folder.csv").mkdir()
    assert f"{output}: cannot write: {cause}" in gnomon("hull", "missing.csv", "-o", output, status=1).stderr


def test_a_failed_write_keeps_the_old_file(gnomon, precious):
    error = gnomon("generate", 10_000, "-o", precious, before=limit(resource.RLIMIT_FSIZE, 4096), status=1).stderr
    assert re.search(r"result\.geojson: cannot .*File too large", error)


@pytest.mark.parametrize("arguments", [["generate", 3], ["generate", 100_000], ["help", "--markdown"]])
def test_a_failed_write_to_standard_output_is_an_error(gnomon, arguments):
    with (gnomon.folder / "redirected").open("w") as output:
        error = gnomon(*arguments, stdout=output, before=limit(resource.RLIMIT_FSIZE, 16), status=1).stderr
    assert error == "gnomon: error: standard output: cannot write: File too large\n"


def test_running_out_of_memory_is_said_plainly(gnomon, precious):
    if b"__asan_init" in gnomon.program.read_bytes():
        pytest.skip("AddressSanitizer cannot start with a limited address space")
    error = gnomon("generate", "2e9", "-o", precious, before=limit(resource.RLIMIT_AS, 2**30), status=1).stderr
    assert error == "gnomon: error: out of memory\n"


@pytest.mark.parametrize("inherited", [signal.SIG_DFL, signal.SIG_IGN])
def test_a_closed_pipe_ends_quietly(gnomon, inherited):
    with running(gnomon.start("generate", 100_000, before=lambda: signal.signal(signal.SIGPIPE, inherited))) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.wait(PATIENCE) == -signal.SIGPIPE
        assert process.stderr.read() == b""


@pytest.mark.parametrize("stop", STOPS)
def test_a_signal_ends_a_blocked_read(gnomon, precious, stop):
    with running(
        gnomon.start("hull", "-", "-o", precious, before=lambda: signal.signal(stop, signal.SIG_DFL))
    ) as process:
        feed(process)
        process.send_signal(stop)
        assert process.wait(PATIENCE) == -stop
        assert process.stderr.read() == b""


def test_a_signal_ends_a_blocked_write(gnomon):
    path = gnomon.folder / "pipe.csv"
    os.mkfifo(path)
    with running(gnomon.start("generate", 100_000, "-o", path)) as process, path.open() as pipe:
        pipe.readline()
        process.terminate()
        assert process.wait(PATIENCE) == -signal.SIGTERM


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_while_writing_leaves_no_temporary_file(gnomon, precious, stop):
    with running(gnomon.start("generate", "5e6", "--threads", 1, "-o", precious)) as process:
        while len(list(precious.parent.iterdir())) == 1:
            assert process.poll() is None
            time.sleep(0.001)
        process.send_signal(stop)
        assert process.wait(PATIENCE) == -stop
        assert process.stderr.read() == b""


def test_an_ignored_hang_up_stays_ignored(gnomon):
    with running(gnomon.start("hull", "-", before=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))) as process:
        feed(process)
        process.send_signal(signal.SIGHUP)
        assert b"100,000 points" in process.communicate(timeout=PATIENCE)[1]


def test_a_long_run_on_a_terminal_shows_a_bar_and_erases_it(gnomon):
    status, shown = on_terminal(gnomon, "delaunay", "-", "-o", "out.geojson", slowly=True)
    assert status == 0
    assert re.search(r"\[[# ]+\] +\d+% \w+", shown)
    assert re.fullmatch(r"[\d,]+ triangles on 100,000 points; wrote out.geojson\r\n", shown.split("\r\x1b[K")[-1])


def test_no_bar_if_quiet_or_on_a_dumb_terminal(gnomon):
    assert on_terminal(gnomon, "delaunay", "-", "--quiet", slowly=True) == (0, "")
    assert re.fullmatch(r"[\w, ]+\r\n", on_terminal(gnomon, "delaunay", "-", slowly=True, term="dumb")[1])


def test_no_bar_in_a_log(gnomon):
    with running(gnomon.start("delaunay", "-", stdout=subprocess.DEVNULL)) as process:
        feed(process)
        time.sleep(0.5)
        assert re.fullmatch(rb"[\w, ]+\n", process.communicate(timeout=PATIENCE)[1])


def test_a_terminal_gets_text_but_never_binary(gnomon):
    both = ("stdout", "stderr")
    status, shown = on_terminal(gnomon, "generate", 1, "--distribution", "grid", "--to", "wkt", streams=both)
    assert status == 0
    assert shown.endswith("POINT (0 0)\r\n1 point\r\n")
    for output in ("-", "TERMINAL"):
        status, shown = on_terminal(gnomon, "generate", 1, "--to", "wkb", "-o", output, streams=both)
        assert status == 2
        assert shown.startswith("gnomon: error: wkb is binary")
