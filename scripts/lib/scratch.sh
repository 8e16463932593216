# Sourced by the checks that build Buckler away from the checkout and the user's Maven repository.
set -euo pipefail

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
repository=$scratch/repository
log=$scratch/log
trap 'rm -rf "$scratch"' EXIT
: >"$log"

step() { printf '[%3d s] %s\n' "$SECONDS" "$*"; }

fail() {
  tail -n 80 "$log" >&2
  printf '\nFAILED: %s\n' "$*" >&2
  exit 1
}

# The scratch repository links to everything in the user's except Buckler. So nothing is downloaded
# twice, and no Buckler artifact comes from there or ends up there.
link_repository() {
  local own=${MAVEN_REPOSITORY:-$HOME/.m2/repository} group
  mkdir -p "$repository/dev"
  for group in "$own"/* "$own"/dev/*; do
    case ${group#"$own"/} in
      dev | dev/buckler) ;;
      *) [ ! -d "$group" ] || ln -s "$group" "$repository/${group#"$own"/}" ;;
    esac
  done
}
link_repository

# Short builds finish sooner without the optimising compiler.
export MAVEN_OPTS="${MAVEN_OPTS:-} -XX:TieredStopAtLevel=1"
maven_command=(mvn -B -ntp "-Dmaven.repo.local=$repository")

try_maven() { "${maven_command[@]}" "$@" >"$log" 2>&1; }
maven() { try_maven "$@" || fail "mvn $* (in $PWD)"; }
dependency_plugin=org.apache.maven.plugins:maven-dependency-plugin:3.8.1

# Prints a POM whose dependencies are the arguments, each GROUP:ARTIFACT:VERSION.
pom_depending_on() {
  echo '<project><modelVersion>4.0.0</modelVersion><groupId>com.example</groupId>'
  echo '<artifactId>user</artifactId><version>1</version><dependencies>'
  local IFS=: coordinates
  for coordinates; do
    printf '<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>\n' \
      $coordinates
  done
  echo '</dependencies></project>'
}

# Clones the last commit, so a file that was never committed is missed as a user would miss it.
clone_into() {
  git -c advice.detachedHead=false clone --quiet "file://$project" "$1"
}

# Fails unless the Maven repository at $1 holds exactly the artifacts that are meant for users.
expect_only_published() {
  diff <(printf 'buckler-%s\n' archetype bom host http inject maven-plugin parent processor \
    testkit view viewmodel) <(cd "$1/dev/buckler" && printf '%s\n' buckler-*) >"$log" ||
    fail "other artifacts than the published ones (< missing, > extra)"
}
