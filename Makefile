# The interpreter behind python3, even while a virtualenv is active.
PYTHON := $(shell python3 -c 'import sys; print(sys._base_executable)' 2>/dev/null || echo python3)
COLLECTION := .build/collections/ansible_collections/segment_routing/mpls
export PATH := $(CURDIR)/.venv/bin:$(PATH)
export ANSIBLE_COLLECTIONS_PATH := $(CURDIR)/.build/collections
# Ansible insists on a UTF-8 locale, which a fresh machine may not have set.
export LC_ALL := C.UTF-8
# The markers of the slow tests. Each has a target of its name.
SLOW := verdict or vendors or rollout or igp or openssh or packaging
# What the lab's FRR routers need.
FRR_PACKAGES := isisd=frr ip=iproute2 unshare=util-linux sshd=openssh-server

.PHONY: demo test lint setup test-tools packaging verdict vendors rollout igp openssh sweep bench pins clean

demo: setup
	scripts/demo

test: lint test-tools
	pytest -n 3 --dist loadfile -m "not ($(SLOW))"

lint: setup
	ruff check .
	ruff format --check .
	mypy
	ansible-lint --offline </dev/null

# ansible-test sanity, antsibull-docs, galaxy-importer, the oldest and newest ansible-core, earlier releases.
packaging: setup .build/envs/packaging/ready
	pytest -n 2 --timeout 1200 -m packaging

# What a run tells its user: exit status, recap and hints, on whole and on faulty networks.
verdict: setup
	pytest -n 3 --dist loadfile -m verdict

# The vendors' dialects on the lab's routers.
vendors: setup
	pytest -n 4 --dist loadfile -m vendors

# Waves, guards, backups, and what a large domain needs.
rollout: setup
	pytest -n 4 --dist loadfile -m rollout

# The playbooks against FRR, in network namespaces. The tests mostly wait for the IGP.
igp: setup
	@scripts/system-packages $(FRR_PACKAGES) ssh=openssh-client
	@scripts/fetch-frr-10
	pytest -n 4 --timeout 600 -m igp

# The connection tests against OpenSSH's server, and beside its client.
openssh: setup
	@scripts/system-packages ssh=openssh-client sshd=openssh-server libnss_wrapper.so=libnss-wrapper
	pytest -n 2 --dist loadfile -m openssh

sweep: setup
	python -m tests.sweep

bench: setup .build/envs/peer/ready
	@scripts/system-packages $(FRR_PACKAGES) ssh=openssh-client frr-reload.py=frr-pythontools
	python -m tests.benchmarks $(BENCH)

setup: .venv/ready
	@scripts/system-packages netconfd=netconfd setpriv=util-linux
	@mkdir -p $(COLLECTION)
	@for part in galaxy.yml extensions meta playbooks plugins roles; do ln -sfn ../../../../../$$part $(COLLECTION)/$$part; done

test-tools: .build/envs/peer/ready
	@scripts/system-packages yanglint=libyang2-tools,libyang3-tools ssh=openssh-client git=git \
	  java=openjdk-17-jre-headless,default-jre-headless
	@# Ubuntu has Chromium only as a snap, which cannot read the tests' files.
	@if grep -qx ID=debian /etc/os-release; then scripts/system-packages chromium=chromium; fi

define virtualenv
	@scripts/system-packages
	$(PYTHON) -m venv --clear $(@D)
	$(@D)/bin/pip install --quiet --disable-pip-version-check $(1) -r $<
	@touch $@
endef

.venv/ready: scripts/requirements/dev.txt
	$(call virtualenv)

# Compiling every collection in the ansible package would take longer than all the tests.
.build/envs/%/ready: scripts/requirements/%.txt
	$(call virtualenv,--no-compile)

# Needs uv.
pins:
	for list in scripts/requirements/*.in; do \
	  uv pip compile --quiet --universal --python-version 3.10 --no-header --no-annotate $$list -o $${list%.in}.txt; \
	done

clean:
	rm -rf .venv .build .ansible .mypy_cache .pytest_cache .ruff_cache sr-mpls-report
