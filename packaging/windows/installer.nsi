; The Windows installer. packaging/build-windows defines TARGET, VERSION, FILES (a folder) and OUTPUT.
; It installs for the current user, so it needs no administrator.

Target ${TARGET}
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

Name "xbrace ${VERSION}"
OutFile "${OUTPUT}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName "xbrace"
VIAddVersionKey FileDescription "xbrace installer"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "MIT licence"
InstallDir "$LOCALAPPDATA\Programs\xbrace"

!define CLASSES "Software\Classes"
!define FILE_TYPE "xbrace.Project"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\xbrace"

!include MUI2.nsh
!include Integration.nsh
!define MUI_ICON "..\icons\xbrace.ico"
!define MUI_UNICON "..\icons\xbrace.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\xbrace.exe"
!insertmacro MUI_PAGE_LICENSE "${FILES}\LICENSE"
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

Section
  SetOutPath "$INSTDIR"
  File /r "${FILES}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\xbrace.lnk" "$INSTDIR\xbrace.exe"

  WriteRegStr HKCU "${CLASSES}\.xbrace" "" "${FILE_TYPE}"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}" "" "xbrace project"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\xbrace.exe,0"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\xbrace.exe" "%1"'
  ${NotifyShell_AssocChanged}

  WriteRegStr HKCU "${UNINSTALL}" DisplayName "xbrace"
  WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\xbrace.exe,0"
  WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
SectionEnd

Section Uninstall
  ; By name, so that a project saved in this folder survives.
  Delete "$INSTDIR\xbrace.exe"
  Delete "$INSTDIR\xbrace-cli.exe"
  Delete "$INSTDIR\README.md"
  Delete "$INSTDIR\LICENSE"
  Delete "$INSTDIR\THIRD-PARTY-LICENCES.txt"
  Delete "$INSTDIR\uninstall.exe"
  RMDir /r "$INSTDIR\docs"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\xbrace.lnk"

  DeleteRegKey HKCU "${CLASSES}\.xbrace"
  DeleteRegKey HKCU "${CLASSES}\${FILE_TYPE}"
  DeleteRegKey HKCU "${UNINSTALL}"
  ${NotifyShell_AssocChanged}
SectionEnd
