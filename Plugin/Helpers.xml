<!-- What the plugins use themselves. The help lists only groups that are called ProxyGroup. -->
<ServerManagerConfiguration>
  <HelperGroup name="misc">
    <SourceProxy name="FieldReadersFirstPicture" class="vtkFirstPicture">
      <InputProperty name="Input" command="SetInputConnection"/>
      <StringVectorProperty name="Source" command="SetSource" number_of_elements="1" default_values=""/>
      <StringVectorProperty name="Question" command="SetQuestion" number_of_elements="1"
                            default_values=""/>
      <StringVectorProperty name="Picture" command="GetCaption" information_only="1"
                            number_of_elements="1" default_values=""/>
    </SourceProxy>
  </HelperGroup>
</ServerManagerConfiguration>
