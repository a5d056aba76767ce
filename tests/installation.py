"""A real installation in a scratch folder, driven through its commands as a firm would drive it."""

import os
import re
import subprocess
import sys
import time
import uuid
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import psycopg

ROOT = Path(__file__).resolve().parent.parent
PATIENCE_S = 300  # Only so that a hang ends: no test measures time


def wait_until(condition, what):
    """Returns the first true value of `condition()`."""
    deadline = time.monotonic() + PATIENCE_S
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.05)
    return value


@dataclass
class Server:
    process: subprocess.Popen
    log: Path
    url: str = ""  # With no slash at the end
    first_start_url: str | None = None

    @property
    def output(self):
        return self.log.read_text(encoding="utf-8", errors="replace")

    def stop(self):
        self.process.terminate()
        return self.process.wait(PATIENCE_S)


class Installation:
    """Starts with nothing in it: `run("setup")` or `serve()` sets it up."""

    def __init__(self, folder, *, sqlite=False):
        self.folder = folder
        self.data = folder / "data"
        folder.mkdir(parents=True, exist_ok=True)
        ours = ("SPANBOOK_", "DJANGO_", "DATABASE_URL")
        self.env = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        self.env["SPANBOOK_DATA"] = str(self.data)
        self.url = self.first_start_url = None  # Those of the latest `serve()`
        self._processes = []
        self._database = None
        if os.environ.get("DATABASE_URL") and not sqlite:
            self._database = f"test_spanbook_{uuid.uuid4().hex[:12]}"
            _administer(f"CREATE DATABASE {self._database}")
            self.env["DATABASE_URL"] = _database_url(self._database)

    def start(self, *args, **options):
        """Starts a command and returns its Popen. It is ended with the test."""
        command = [sys.executable, str(ROOT / "manage.py"), *map(str, args)]
        piped = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        process = subprocess.Popen(command, env=self.env, cwd=self.folder, encoding="utf-8", **piped | options)
        self._processes.append(process)
        return process

    def run(self, *args, check=True):
        """Runs a command to its end. It must succeed, unless `check` is false."""
        process = self.start(*args)
        out, err = process.communicate(timeout=PATIENCE_S)
        assert not check or process.returncode == 0, f"{args} exited with {process.returncode}\n{out}\n{err}"
        return subprocess.CompletedProcess(process.args, process.returncode, out, err)

    def python(self, code):
        """Runs code with Django set up and every model imported, and returns what it prints."""
        return self.run("shell", "--verbosity=0", "--command", code).stdout.strip()

    def serve(self, *args):
        """Starts `serve` on a free loopback port, and returns once it answers."""
        log = self.folder / f"serve-{len(self._processes)}.log"
        with log.open("wb") as file:
            server = Server(self.start("serve", "--port=0", *args, stdout=file, stderr=file), log)

        def announcement():
            assert server.process.poll() is None, server.output
            return re.search(r"is serving at (\S+)/ ", server.output)

        self.url = server.url = wait_until(announcement, "serve to start")[1]
        link = re.search(r"\S+/first-start/\S+", server.output)
        self.first_start_url = server.first_start_url = link and link[0]
        return server

    def close(self):
        for process in self._processes:
            with process:
                process.kill()
        if self._database:
            _administer(f"DROP DATABASE {self._database} WITH (FORCE)")


def _database_url(name):
    url = urlsplit(os.environ["DATABASE_URL"])
    return f"{url.scheme}://{url.netloc}/{name}" + (f"?{url.query}" if url.query else "")


def _administer(sql):
    with psycopg.connect(_database_url("postgres"), autocommit=True) as connection:
        connection.execute(sql)
