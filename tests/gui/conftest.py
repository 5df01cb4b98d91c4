import pytest
from PySide6.QtCore import QLocale

from crewdesk._gui import theme, widgets
from crewdesk._gui.session import Session
from crewdesk._model.text import Language, use_language
from crewdesk._store.project_file import ProjectFile


class Messages(list):
    """The text of each message box shown. Questions get `answer`."""

    answer = True


@pytest.fixture(scope="session", autouse=True)
def _themed(qapp):
    theme.apply(theme.Mode.LIGHT)


@pytest.fixture(autouse=True)
def _private_home(tmp_path, monkeypatch):
    monkeypatch.setenv("CREWDESK_HOME", str(tmp_path / "home"))


@pytest.fixture(autouse=True)
def messages(monkeypatch):
    shown = Messages()

    def answer(message):
        shown.append(message.text)
        return shown.answer

    monkeypatch.setattr(widgets.Message, "exec", answer)
    return shown


@pytest.fixture
def open_session(qtbot, tmp_path):
    """Saves a project in a real file, and opens a Session on it."""
    sessions = []

    def open_one(project):
        path = tmp_path / f"project{len(sessions)}.crewdesk"
        ProjectFile.create(path, project).close()
        sessions.append(Session(ProjectFile.open(path)))
        return sessions[-1]

    yield open_one
    for session in sessions:
        session.file.close()


@pytest.fixture
def window(qtbot):
    """The main window, not yet started. It leaves the theme light."""
    from crewdesk._gui.main_window import MainWindow

    made = MainWindow()
    qtbot.addWidget(made)
    made.resize(1366, 740)
    yield made
    made.close()
    if theme.colours().dark:
        theme.apply(theme.Mode.LIGHT)


@pytest.fixture
def english_afterwards():
    from crewdesk._gui import language

    locale = QLocale()
    yield
    language.install("en")
    QLocale.setDefault(locale)
    use_language(Language())
