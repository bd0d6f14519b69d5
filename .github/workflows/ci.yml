name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Fetch the Electron binary, for the smoke test
        run: |
          npx -y pnpm@10.34.9 install --frozen-lockfile
          node apps/desktop/node_modules/electron/install.js
          # Ubuntu keeps Chromium's sandbox from the namespaces that it needs.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: xvfb-run -a bash .ci/run
        env:
          REQUIRE_ELECTRON: 1
          CHROMIUM: /usr/bin/google-chrome
      - name: Show the benchmark report
        if: ${{ !cancelled() && hashFiles('reports/bench/summary.md') != '' }}
        run: cat reports/bench/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: reports
          path: reports
