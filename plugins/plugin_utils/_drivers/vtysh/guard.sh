# A lock and a confirmed commit for vtysh, which has neither. It runs on the router for one job, and alone
# decides whether a change stays. guard.py sets state_dir, job, marker, undo_tries and run_vtysh.
#
# A request is one line, with | between its fields. An edit is a list of DAEMON:LINES, with ; between them.
# A reply is any text, and then a line with the marker and one word.

reply() {
    printf '\n%s %s\n' "$marker" "$1"
}

# The lock is on the folder itself, so that every account that can write there shares it.
take_lock() {
    if mkdir -m 770 "$state_dir" 2>/dev/null; then
        chgrp frrvty "$state_dir" 2>/dev/null
    fi
    if [ -L "$state_dir" ] || [ ! -d "$state_dir" ] || [ ! -w "$state_dir" ] || [ ! -r "$state_dir" ]; then
        reply unwritable
        exit
    fi
    exec 9<"$state_dir"
    if ! flock -n 9; then
        reply busy
        exit
    fi
    write_record holder "user $(id -un) from ${SSH_CLIENT%% *}"
}

# The shell's noclobber follows no link that someone has left in the folder.
write_record() {
    rm -f "$state_dir/$1" && (set -C && umask 027 && printf '%b\n' "$2" >"$state_dir/$1") || return
    chgrp frrvty "$state_dir/$1" 2>/dev/null || :
}

# vtysh exits with 0 when a daemon turns down a whole batch.
apply_batch() {
    output=$(printf '%b\n' "${1#*:}" | run_vtysh -d "${1%%:*}" -f /dev/stdin 2>&1)
    status=$?
    is_turned_down=
    case $output in *"Configuration failed"*) is_turned_down=yes ;; esac
    [ "$status" = 0 ] && [ -z "$is_turned_down" ]
}

apply() {
    for batch in $1; do
        apply_batch "$batch" || return
    done
}

# A batch that was turned down may pass once the other routers have reverted too.
apply_undo() {
    for batch in $1; do
        tries=$undo_tries
        until apply_batch "$batch" || [ -z "$is_turned_down" ] || [ "$tries" = 0 ]; do
            # The job is back over a new connection, and takes it from here.
            [ ! -e "$state_dir/stop-$job" ] || return 0
            tries=$((tries - 1))
            sleep 1
        done
    done
}

# Sorted, as a line that comes back may stand elsewhere.
read_config() {
    run_vtysh -c "$(printf '%b' "$read_command")" </dev/null | sort
}

commit() {
    if [ -n "$1" ]; then
        seconds=$1 withdrawal=$3 undo=$4 read_command=$5
        [ -n "$is_pending" ] || old_config=$(read_config)
        is_pending=yes
        write_record pending "$6" || { reply unwritable; return; }
    else
        write_record unsaved "" || { reply unwritable; return; }
    fi
    if apply "$2"; then
        reply applied
    elif [ "$status" = 124 ]; then
        # timeout has ended vtysh.
        reply late
    else
        printf '%s\n' "${output:-vtysh ended with status $status}"
        reply refused
    fi
}

confirm() {
    if write_record unsaved "" && rm -f "$state_dir/pending"; then
        is_pending=
        reply confirmed
    else
        reply unwritable
    fi
}

# The record stays if the undo fell short, and stops the next job.
revert() {
    [ -n "$is_pending" ] || return 0
    is_pending=
    apply_undo "$withdrawal"
    apply_undo "$undo"
    if [ "$(read_config)" = "$old_config" ]; then
        rm -f "$state_dir/pending"
    fi
}

# The timer runs only between requests, so it never ends in the middle of an edit.
next_request() {
    if [ -n "$is_pending" ]; then
        # shellcheck disable=SC2016
        request=$(timeout "$seconds" sh -c 'IFS= read -r line && printf %s "$line"' 9<&-)
    else
        IFS= read -r request
    fi
}

serve() {
    # It must outlive the connection. A TERM ends its wait, and so leads to the undo.
    trap '' HUP PIPE
    trap : TERM INT
    set -f
    is_pending=
    take_lock
    if [ -e "$state_dir/pending" ]; then reply abandoned; else reply locked; fi
    while next_request; do
        IFS='|'
        # shellcheck disable=SC2086
        set -- $request
        IFS=';'
        case $1 in
        commit) commit "$2" "$3" "$4" "$5" "$6" "$7" ;;
        confirm) confirm ;;
        cancel) revert; reply cancelled ;;
        forget) rm -f "$state_dir/pending"; reply forgotten ;;
        *) break ;;
        esac
    done
    revert
    exec 9<&-
    reply unlocked
    exit
}
