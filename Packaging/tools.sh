# shellcheck shell=bash
# The compilers and libraries that packaging needs, and how to install them.
# Source this file from the project's root.
# shellcheck source=Plugin/Install/packages.sh
source Plugin/Install/packages.sh

# The files in Packaging/Toolchains name this folder too.
tools=$PWD/build-package/tools
export ZIG_GLOBAL_CACHE_DIR=$tools/zig-cache

packaging_packages=(
  cmake ninja-build zip libfast-float-dev nlohmann-json3-dev libutfcpp-dev gemmi-dev
  g++-mingw-w64-x86-64-posix libz-mingw-w64-dev dpkg-dev nasm
)

# No optimization, and the engine as one unit.
# shellcheck disable=SC2034  # The scripts that source this file use it.
quick_options=(
  -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0
  -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
)

# conda_environment NAME PLATFORM PACKAGE...
conda_environment() {
  local prefix=$tools/$1
  [[ -f $prefix/.packages && $(<"$prefix/.packages") == "${*:2}" ]] && return
  echo "Installing from conda-forge for $2: ${*:3}" >&2
  rm -rf "$prefix"
  micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
    --platform "$2" "${@:3}" >&2
  echo "${*:2}" >"$prefix/.packages"
}

# Unpacks a source package of Debian's, with its security patches. The system's lists stay as they are.
fetch_source() {
  [[ ! -d $tools/$1 ]] || return 0
  local work
  work=$(mktemp -d)
  mkdir "$work/lists"
  # shellcheck disable=SC2016  # These are apt's variables.
  apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' |
    sort -u >"$work/sources.list"
  local apt=(apt-get -qq -o "Dir::Etc::SourceList=$work/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work" -o "APT::Sandbox::User=$(id -un)")
  (cd "$work" && "${apt[@]}" update && "${apt[@]}" source "$1") >/dev/null
  mv "$work/$1"-*/ "$tools/$1"
  rm -rf "$work"
}

install_tools() {
  local platform
  if [[ $(uname -sm) != "Linux x86_64" ]] || ! command -v apt-get >/dev/null; then
    echo "Packaging cross-builds for every system, and runs only on Debian for x86-64." >&2
    return 1
  fi
  if ! command -v micromamba >/dev/null; then
    echo "Packaging takes compilers from conda-forge. Install micromamba and put it on PATH." >&2
    return 1
  fi
  install_missing "${packaging_packages[@]}"
  mkdir -p "$tools/include"
  ln -sf /usr/include/{fast_float,nlohmann,utf8cpp,gemmi} "$tools/include"
  fetch_source libpng1.6
  fetch_source libjsoncpp
  fetch_source libisal

  conda_environment gcc-x86_64 linux-64 gxx_impl_linux-64=15.2 sysroot_linux-64=2.17
  conda_environment gcc-aarch64 linux-64 gxx_impl_linux-aarch64=15.2 sysroot_linux-aarch64=2.17
  # These compilers would write their own folder into every library.
  sed -i 's/%{!static:-rpath [^}]*}//' "$tools"/gcc-*/lib/gcc/*/*/specs
  conda_environment zig linux-64 zig=0.15.2
  conda_environment lld linux-64 lld=20
  for platform in linux-64 linux-aarch64 osx-64 osx-arm64; do
    conda_environment "zlib-$platform" "$platform" zlib=1.3
  done
  conda_environment wheels linux-64 python=3.12 pip 'scikit-build-core>=1.1'
}

# side_by_side FUNCTION ARGUMENT...
# Calls the function with each argument at once, and prints what each call wrote once it has ended.
side_by_side() {
  local logs argument status=0
  local -A processes
  logs=$(mktemp -d)
  for argument in "${@:2}"; do
    "$1" "$argument" >"$logs/$argument" 2>&1 &
    processes[$argument]=$!
  done
  for argument in "${@:2}"; do
    if wait "${processes[$argument]}"; then
      echo "-- $1 $argument: done (at $SECONDS s)"
    else
      echo "-- $1 $argument: FAILED"
      status=1
    fi
    cat "$logs/$argument"
  done
  rm -r "$logs"
  return "$status"
}
