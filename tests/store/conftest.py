import pytest

from crewdesk._store.project_file import ProjectFile
from tests.store.full_project import full_project


@pytest.fixture
def path(tmp_path):
    """A saved project with every table filled, at a path that is awkward for a URI and for a shell."""
    folder = tmp_path / "Escalas de março #1 & 100%"
    folder.mkdir()
    return ProjectFile.create(folder / "São João (cópia).crewdesk", full_project()).path
