appId: org.fractal-fft.workbench
executableName: fractal-fft-workbench
artifactName: fractal-fft-workbench-${version}-${os}-${arch}.${ext}
directories:
  output: release
files:
  - dist/**
npmRebuild: false
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
linux:
  target: AppImage
  category: Science
mac:
  target: dmg
  category: public.app-category.education
win:
  target: nsis
