__marks() { local code=$?; printf '\e]133;D;%s\a\e]7;file://%s\a' $code "${PWD//%/%25}"; return $code; }
PROMPT_COMMAND="__marks${PROMPT_COMMAND:+;$PROMPT_COMMAND}"
PS0='\e]133;C\a'
PS1='\[\e]133;A\a\]'$PS1'\[\e]133;B\a\]'
PS2='\[\e]133;A;k=s\a\]'$PS2'\[\e]133;B\a\]'
