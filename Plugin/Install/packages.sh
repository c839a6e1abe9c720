# shellcheck shell=bash
# The Debian packages that the project needs, and how to install them.
# shellcheck disable=SC2034  # The scripts that source this file use the lists.

base_packages=(
  g++ cmake ninja-build libfast-float-dev libisal-dev nlohmann-json3-dev libutfcpp-dev libcli11-dev
  libpng-dev libjsoncpp-dev gemmi-dev python3-dev python3-numpy xvfb xauth libgl1-mesa-dri
  libgtest-dev libgmock-dev zlib1g-dev git dpkg-dev file locales
)

# paraview-dev does not depend on all that its CMake files look for.
paraview_packages=(
  paraview paraview-dev python3-paraview libopenmpi-dev openmpi-bin libdouble-conversion-dev
  liblz4-dev qtbase5-dev qttools5-dev qtxmlpatterns5-dev-tools libqt5sql5-sqlite
  libqt5svg5
)

are_installed() {
  local package
  for package in "$@"; do
    [[ $(dpkg-query --show --showformat='${db:Status-Status} ' "$package" 2>/dev/null) == installed* ]] ||
      return 1
  done
}

install_missing() {
  local package missing=() as_root=()
  if ! command -v apt-get >/dev/null; then
    echo "This is not a Debian system, so nothing is installed. See docs/install.md." >&2
    return
  fi
  for package in "$@"; do
    are_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing${as_root[*]:+ with sudo}: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
