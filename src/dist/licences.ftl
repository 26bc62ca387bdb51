The libraries that Wronski runs with, and the licences that they declare. The build writes this list.
Each is shipped unchanged, as its own jar in lib/.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join("; ")}
</#list>
