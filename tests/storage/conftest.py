import shutil
from pathlib import Path

import pytest

from tests import submitting


@pytest.fixture
def version_1():
    shutil.copytree(Path(__file__).with_name("home-version-1"), submitting.HOME)


@pytest.fixture
def version_2():
    """The same data sets, and MAESTRO."""
    shutil.copytree(Path(__file__).with_name("home-version-2"), submitting.HOME)


@pytest.fixture(params=["version_1", "version_2"])
def either_version(request):
    request.getfixturevalue(request.param)
