<#-- Takes a Block. -->
# ${notice}
# The dialog of ${name} in Vivado's IP catalog.
proc init_gui {IPINST} {
  ipgui::add_param $IPINST -name Component_Name
  set page [ipgui::add_page $IPINST -name Parameters]
<#list parameters as parameter>
  ipgui::add_param $IPINST -name ${parameter.name} -parent $page
</#list>
<#list doubts as doubt>
  ipgui::add_static_text $IPINST -name doubt -parent $page -text {Warning: ${doubt}}
</#list>
}
<#list parameters as parameter>
<#assign user = "PARAM_VALUE." + parameter.name, model = "MODEL" + user>

proc update_${user} {${user}} {}
proc validate_${user} {${user}} { return true }
proc update_${model} {${model} ${user}} {
  set_property value [get_property value ${"$"}{${user}}] ${"$"}{${model}}
}
</#list>
