import pytest

from typesetting import make_workspace


@pytest.fixture
def stock(tmp_path, monkeypatch):
    """A stock whose commentary `typeset` builds."""
    monkeypatch.chdir(tmp_path)
    return make_workspace(tmp_path)
