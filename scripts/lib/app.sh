# Sourced after scratch.sh by the scripts that generate an application and open its window.

# Runs the calling script again on a display of its own, unless it is on one already.
use_virtual_display() {
  [ -z "${BUCKLER_VIRTUAL_DISPLAY:-}" ] || return 0
  local packages=(xvfb xauth xdotool x11-utils libgtk-3-0 libxtst6 fonts-dejavu-core)
  if ! has_display_tools; then
    [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null ||
      fail "this needs Linux with these packages, as Debian names them: ${packages[*]}"
    step "Install ${packages[*]}"
    { apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y \
      --no-install-recommends "${packages[@]}"; } >"$log" 2>&1 || fail "apt-get"
  fi
  BUCKLER_VIRTUAL_DISPLAY=1 xvfb-run -a -s '-screen 0 1280x800x24 -noreset' bash "$0" "$@"
  exit
}

has_display_tools() {
  type xvfb-run xauth xdotool xev &>/dev/null &&
    [[ $(PATH=$PATH:/sbin ldconfig -p) == *libgtk-3.so.0* ]]
}

# The application neither reads nor writes the user's folders.
export XDG_CONFIG_HOME=$scratch/config XDG_DATA_HOME=$scratch/data XDG_STATE_HOME=$scratch/state

install_buckler() {
  clone_into "$scratch/buckler"
  cd "$scratch/buckler"
  maven install -Dquick -Dpublished
  version=$(basename "$repository"/dev/buckler/buckler-archetype/*/)
}

# Generates the tutorial's application in a new folder $1, and goes there.
generate_in() {
  mkdir "$1"
  cd "$1"
  maven archetype:generate -DarchetypeCatalog=local -DarchetypeGroupId=dev.buckler \
    -DarchetypeArtifactId=buckler-archetype "-DarchetypeVersion=$version" \
    -DgroupId=com.example -DartifactId=notes -Dpackage=com.example.notes
  cd notes
}
