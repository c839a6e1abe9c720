# CPack runs this on the staged files of the Debian package.
set(usr "${CPACK_TEMPORARY_INSTALL_DIRECTORY}/usr")

# ParaView loads what it finds in the folder "plugins" beside its executables.
file(MAKE_DIRECTORY "${usr}/bin/plugins")
file(CREATE_LINK "../../${CPACK_FIELDREADERS_PLUGIN_FOLDER}" "${usr}/bin/plugins/FieldReaders" SYMBOLIC)

# Debian's Python looks in another folder. It is as deep, so the run path still holds.
file(GLOB python_folder "${usr}/lib/python3.*")
if(python_folder)
  file(MAKE_DIRECTORY "${usr}/lib/python3")
  file(RENAME "${python_folder}/site-packages" "${usr}/lib/python3/dist-packages")
  file(REMOVE_RECURSE "${python_folder}")
endif()
