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
  # Flipping a fuse breaks the signature, and Apple Silicon runs nothing whose signature is broken.
  resetAdHocDarwinSignature: true
linux:
  target: AppImage
  category: Science
  # Left out, this is --no-sandbox in the AppImage's desktop entry.
  executableArgs: []
mac:
  target: dmg
  category: public.app-category.education
win:
  target: nsis
