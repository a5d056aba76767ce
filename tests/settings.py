"""The product's settings, pointed at a scratch data folder."""

import os
import tempfile

os.environ["SPANBOOK_DATA"] = tempfile.mkdtemp(prefix="spanbook-tests-")

from firm.settings import *  # noqa: F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
