# Bash completion for estiva. The commands and flags come from the program's own help.
_estiva() {
  local word=${COMP_WORDS[COMP_CWORD]} choices=
  if ((COMP_CWORD == 1)); then
    choices=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p')
  elif [[ $word == -* ]]; then
    choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(--[a-z-]*\).*/\1/p')
  else
    case $3 in
      --algorithm) choices="auto tabu beam" ;;
      --dates) choices="dmy mdy" ;;
      --decimal) choices="point comma" ;;
      --lang) choices="en pt" ;;
      --model) choices="exact paper" ;;
      --objective) choices="freight unused-space" ;;
      --unit) choices="mm cm m in ft" ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _estiva estiva
