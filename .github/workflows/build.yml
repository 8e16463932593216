name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  MAVEN_ARGS: --batch-mode --no-transfer-progress

jobs:
  build:
    name: ${{ matrix.os }}, JDK ${{ matrix.java }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        java: [17, 25]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
      - name: Build and test
        run: mvn install
      - name: Generate, test and package an application
        run: |
          version=$(mvn -N -q help:evaluate -Dexpression=project.version -DforceStdout)
          cd "$RUNNER_TEMP"
          mvn archetype:generate -DarchetypeCatalog=local -DarchetypeGroupId=dev.buckler \
            -DarchetypeArtifactId=buckler-archetype "-DarchetypeVersion=$version" \
            -DgroupId=com.example -DartifactId=notes -Dpackage=com.example.notes
          cd notes
          mvn package -Pimage ${{ matrix.java == 25 && '-Djavafx.version=25.0.2' || '' }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-reports-${{ matrix.os }}-${{ matrix.java }}
          path: '**/target/surefire-reports'

  outside:
    name: As a new user, and as a release
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # for the last release's tag
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # The last one is the default.
          java-version: |
            25
            17
          cache: maven
      - name: Install a display
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xauth xdotool x11-utils libgtk-3-0 libxtst6 fonts-dejavu-core
      - run: NEWER_JAVA_HOME=$JAVA_HOME_25_X64 scripts/check-outside
      - run: scripts/check-release
      - name: Compare the API with the last release, once there is one
        run: if [ -n "$(git tag --merged HEAD --list 'v*')" ]; then scripts/check-api; fi
