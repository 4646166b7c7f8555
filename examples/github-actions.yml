# For .github/workflows/ of a project that has clipcheck as a submodule in clipcheck/. It fails on
# any case that passed in the baseline. Make that once, and commit it:
#   clipcheck/run audit clipper.cpp --json clipcheck-baseline.json
name: clipcheck
on: [push, pull_request]
jobs:
  audit:
    runs-on: ubuntu-latest
    container: debian:13
    steps:
      - run: apt-get update && apt-get install -y git
      - uses: actions/checkout@v6
        with:
          submodules: true
      - id: version
        run: echo "commit=$(git -c safe.directory='*' -C clipcheck rev-parse HEAD)" >>"$GITHUB_OUTPUT"
      - id: cache
        uses: actions/cache/restore@v5
        with:
          path: clipcheck/build/*.deb
          key: clipcheck-debian-13-${{ steps.version.outputs.commit }}
      - if: steps.cache.outputs.cache-hit != 'true'
        run: clipcheck/run package
      - if: steps.cache.outputs.cache-hit != 'true'
        uses: actions/cache/save@v5
        with:
          path: clipcheck/build/*.deb
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - run: apt-get install -y ./clipcheck/build/*.deb
      - run: clipcheck audit clipper.cpp --baseline clipcheck-baseline.json --junit audit.xml --html audit.html
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: audit
          path: audit.*
