# Completion for turnstone and turnstone-cli. The words come from their own help.

_turnstone_listed_under() {
    turnstone-cli rotate --help | sed -n "/^$1:/,/^\$/p" |
        awk -F '[ ,]+' '/,/ && !/\./ { for (i = 2; i <= NF; i++) print $i; next } /^  / { print $2 }'
}

_turnstone() {
    local program=${COMP_WORDS[0]##*/} word=${COMP_WORDS[COMP_CWORD]} words=
    local help=("$program" --help)
    [[ $program == turnstone-cli ]] && help=("$program" "${COMP_WORDS[1]}" --help)

    case ${COMP_WORDS[COMP_CWORD - 1]} in
    *turnstone-cli) words="--help --version $(turnstone-cli --help | awk '/^  turnstone-cli [a-z]/ { print $2 }')" ;;
    --method | --versus) words=$(_turnstone_listed_under Methods) ;;
    --left | --right) words="$(_turnstone_listed_under Methods) original" ;;
    --mode) words="adjust compare diffusion" ;;
    --canvas) words=$(_turnstone_listed_under Canvases) ;;
    --orient) words=$(_turnstone_listed_under Orientations) ;;
    --compression) words=$(_turnstone_listed_under Compressions) ;;
    --format) words=$(_turnstone_listed_under Formats | grep -vx or) ;;
    --fill) words="white black transparent" ;;
    --axis) words="left-right top-bottom" ;;
    --jpeg-edges) words="encode trim tag" ;;
    --quality) words=source ;;
    --angle) words=auto ;;
    --cue) words="text any" ;;
    *) [[ $word == -* ]] && words=$("${help[@]}" 2>/dev/null | grep -oE '^  --[a-z-]+') ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _turnstone turnstone turnstone-cli
