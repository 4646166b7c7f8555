# For .github/workflows/ of a project that keeps the archive of `./run package` in tools/. It fails on
# any case that passed in the baseline. Make that once, and commit it:
#   clipcheck audit clipper.cpp --json clipcheck-baseline.json
# With the wheel or the npm package, install that in place of the archive, and run your tests.
name: clipcheck
on: [push, pull_request]
jobs:
  audit:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v6
      - run: tar -xzf tools/clipcheck-*-linux-x86_64.tar.gz -C "$RUNNER_TEMP"
      - run: echo "$RUNNER_TEMP"/clipcheck-*/bin >>"$GITHUB_PATH"
      - run: clipcheck audit clipper.cpp --baseline clipcheck-baseline.json --junit audit.xml --html audit.html
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: audit
          path: audit.*
