<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-crewdesk">
    <comment>crewdesk project</comment>
    <comment xml:lang="pt_BR">Projeto do crewdesk</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="crewdesk"/>
    <glob pattern="*.crewdesk"/>
  </mime-type>
</mime-info>
