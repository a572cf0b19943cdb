# Tests every push and pull request, and publishes the build of main that passed.
# In the repository's settings, set Pages to deploy from GitHub Actions.
name: Test and publish

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The scripts install their browsers from Debian's packages.
    container:
      image: rust:1.95-bookworm
      options: --shm-size=2g
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - uses: actions/cache@v5
        with:
          path: /root/.cache/cutting-angle
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/setup/*.sh') }}
      # Firefox will not run as root in another user's home.
      - run: HOME=/root scripts/test
      - run: cp release/* dist/
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    needs: test
    if: github.ref == 'refs/heads/main' && github.event_name != 'pull_request'
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
