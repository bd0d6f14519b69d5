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

  # .ci/run is for Debian. The benchmark, the install tests and the API reports are left to it.
  platforms:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    env:
      REQUIRE_ELECTRON: 1
      TURBO_TELEMETRY_DISABLED: 1
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: pnpm install --frozen-lockfile
      - run: node apps/desktop/node_modules/electron/install.js
      - run: pnpm --filter "@fractal-fft/desktop" exec playwright install chromium
      - run: pnpm test
      - run: pnpm test:full
        if: ${{ !cancelled() }}
      - run: pnpm test:e2e
        if: ${{ !cancelled() }}
      - run: pnpm lint
        if: ${{ !cancelled() }}
      - name: Package the desktop app
        run: pnpm --filter "@fractal-fft/desktop" package --dir --publish never
        if: ${{ !cancelled() }}
      - name: Check its signature
        run: codesign --verify --deep apps/desktop/release/mac*/*.app
        if: ${{ !cancelled() && runner.os == 'macOS' }}
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: reports-${{ matrix.os }}
          path: reports
