from kwic360.cli import command

raise SystemExit(command())
