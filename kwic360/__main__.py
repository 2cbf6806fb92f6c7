from kwic360.cli import main

raise SystemExit(main())
