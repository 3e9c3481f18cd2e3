__marks_end() { local code=$?; printf '\e]133;D;%s\a\e]7;file://%s\a' $code "${PWD//%/%25}"; return $code; }
__marks_prompt() { [[ $PS1 == *'133;B'* ]] || PS1='\[\e]133;A\a\]'$PS1'\[\e]133;B\a\]'; }
PROMPT_COMMAND=$'__marks_end\n'$PROMPT_COMMAND$'\n__marks_prompt'
PS0=$PS0'\e]133;C\a'
PS2='\[\e]133;A;k=s\a\]'$PS2'\[\e]133;B\a\]'
