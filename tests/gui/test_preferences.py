from dataclasses import replace

from crewdesk._desk.data_check import Finding, Topic
from crewdesk._gui.preferences import accept_findings, findings_accepted, open_settings

JUMP = Finding(Topic.AIRCRAFT, "It jumps.", (("XX1", "HUB", 60),))
SHORTAGE = Finding(Topic.SHORTAGE, "Too few on 2 March.")


def test_accepted_findings_are_remembered_for_that_file_in_any_language(tmp_path):
    march, april = tmp_path / "março.crewdesk", tmp_path / "april.crewdesk"
    accept_findings(open_settings(), march, [JUMP])
    assert findings_accepted(open_settings(), march, [replace(JUMP, sentence="Ela salta.")])
    assert not findings_accepted(open_settings(), march, [JUMP, SHORTAGE])
    assert not findings_accepted(open_settings(), april, [JUMP])
