import pytest

from typesetting import make_workspace


@pytest.fixture
def stock(tmp_path, monkeypatch):
    """A stock with no commentary yet, in the current workspace."""
    monkeypatch.chdir(tmp_path)
    return make_workspace(tmp_path)


@pytest.fixture(params=["docx", "xlf"])
def file(request, tmp_path):
    return tmp_path / f"sent.{request.param}"
