__marks_end() { printf '\e]133;D;%s\a\e]7;file://%s\a\e]133;A\a' $? ${PWD//\%/%25} }
__marks_start() { printf '\e]133;C;cmdline_url=%s\a' ${${${1//\%/%25}//;/%3B}//$'\n'/%0A} }
precmd_functions=(__marks_end $precmd_functions)
preexec_functions+=(__marks_start)
