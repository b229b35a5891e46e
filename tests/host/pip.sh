# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154 # tests/run sets the folders
# pip installs the Python module into a virtualenv outside the checkout, with no index to ask.

venv=$results/pip/venv

# installs REQUIREMENT
installs()
{
	local version

	version=$(<"$top/drivers/auxdisplay/auxlcd/VERSION")
	cd /
	"$venv/bin/pip" install --no-index --no-cache-dir --force-reinstall "$1" |
		grep -xF "Successfully installed auxlcd-$version"
	"$venv/bin/python" -c 'import auxlcd.i2c; print(auxlcd.__version__, auxlcd.__file__)' |
		grep "^$version $venv/"
	diff -r -x __pycache__ "$top/tools/python/auxlcd" "$venv"/lib/*/site-packages/auxlcd
}

# Nothing in the folder may lean on the rest of the checkout.
installs_from_a_copy()
{
	cp -r "$top/tools/python" "$results/pip/copy"
	installs "$results/pip/copy"
}

# The checkout may have changes that are not committed, so the test makes a repository of its own.
installs_from_git()
{
	local repository=$results/pip/repository

	copy_sources "$repository"
	cd "$repository" || return
	git init -q
	git add .
	git -c user.name=test -c user.email=test@example.org commit -qm test
	installs "git+file://$repository#subdirectory=tools/python"
}

installs_from_an_sdist()
{
	cd "$guest/tools/python" || return
	installs "$results/pip/$(python3 -B -c "import packer; print(packer.build_sdist('$results/pip'))")"
}

python3 -m venv "$venv"
verdict "from a folder" installs "$guest/tools/python"
verdict "from a copy of the folder" installs_from_a_copy
verdict "from a git URL" installs_from_git
verdict "from a source archive" installs_from_an_sdist
