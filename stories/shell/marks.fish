functions -c fish_prompt __marks_prompt
function fish_prompt
    set -l text (__marks_prompt | string collect)
    printf '\e]7;file://%s\a\e]133;A\a%s\e]133;B\a' (string escape --style=url $PWD) $text
end
function __marks_start -e fish_preexec; printf '\e]133;C;cmdline_url=%s\a' (string escape --style=url -- $argv); end
function __marks_end -e fish_postexec; printf '\e]133;D;%s\a' $status; end
