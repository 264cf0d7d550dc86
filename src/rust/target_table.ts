// Written by `deno task targets` from rustc 1.95.0. A row has a triple, the `TABLE_COLUMNS` of
// target_spec.ts with `-` for a default, and the target's features.
export const TARGET_TABLE: string = `
aarch64-apple-darwin e-i64:64-i128:128 aarch64 apple macos - - unix - - - - 128 - aes crc dit dotprod dpb dpb2 fcma fhm flagm fp16 frintts jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rcpc2 rdm sb sha2 sha3 ssbs vh
aarch64-apple-ios e-i64:64-i128:128 aarch64 apple ios - - unix - - - - 128 - aes neon pmuv3 sha2
aarch64-apple-ios-macabi e-i64:64-i128:128 aarch64 apple ios macabi macabi unix - - - - 128 - aes crc dpb fcma fp16 jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rdm sha2 vh
aarch64-apple-ios-sim e-i64:64-i128:128 aarch64 apple ios sim sim unix - - - - 128 - aes crc dpb fcma fp16 jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rdm sha2 vh
aarch64-apple-tvos e-i64:64-i128:128 aarch64 apple tvos - - unix - - - - 128 - aes neon pmuv3 sha2
aarch64-apple-tvos-sim e-i64:64-i128:128 aarch64 apple tvos sim sim unix - - - - 128 - aes crc dpb fcma fp16 jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rdm sha2 vh
aarch64-apple-visionos e-i64:64-i128:128 aarch64 apple visionos - - unix - - - - 128 - aes neon pmuv3 sha2
aarch64-apple-visionos-sim e-i64:64-i128:128 aarch64 apple visionos sim sim unix - - - - 128 - aes crc dpb fcma fp16 jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rdm sha2 vh
aarch64-apple-watchos e-i64:64-i128:128 aarch64 apple watchos - - unix - - - - 128 - aes neon pmuv3 sha2
aarch64-apple-watchos-sim e-i64:64-i128:128 aarch64 apple watchos sim sim unix - - - - 128 - aes crc dpb fcma fp16 jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rdm sha2 vh
aarch64-kmc-solid_asp3 e-i16:16-i64:64-i128:128 aarch64 kmc solid_asp3 - - - - - - - 128 - neon
aarch64-linux-android e-i16:16-i64:64-i128:128 aarch64 - android - - unix - - - - 128 - neon
aarch64-nintendo-switch-freestanding e-i16:16-i64:64-i128:128 aarch64 nintendo horizon - - - abort - - - 128 - aes crc neon sha2
aarch64-pc-windows-gnullvm e-p:64:64-i32:32-i64:64-i128:128 aarch64 pc windows gnu llvm windows - - - - 128 - neon
aarch64-pc-windows-msvc e-p:64:64-i32:32-i64:64-i128:128 aarch64 pc windows msvc - windows - - - - 128 - neon
aarch64-unknown-freebsd e-i16:16-i64:64-i128:128 aarch64 - freebsd - - unix - - - - 128 - neon
aarch64-unknown-fuchsia e-i16:16-i64:64-i128:128 aarch64 - fuchsia - - unix - - - - 128 - aes crc neon sha2
aarch64-unknown-helenos e-i16:16-i64:64-i128:128 aarch64 - helenos - - - abort - - - 128 - neon
aarch64-unknown-hermit e-i16:16-i64:64-i128:128 aarch64 - hermit - - - abort - - - 128 - neon
aarch64-unknown-illumos e-i16:16-i64:64-i128:128 aarch64 - illumos - - unix - - - - 128 - neon
aarch64-unknown-linux-gnu e-i16:16-i64:64-i128:128 aarch64 - linux gnu - unix - - - - 128 - neon
aarch64-unknown-linux-gnu_ilp32 e-p:32:32-i16:16-i64:64-i128:128 aarch64 - linux gnu ilp32 unix - - - - 128 - neon
aarch64-unknown-linux-musl e-i16:16-i64:64-i128:128 aarch64 - linux musl - unix - - - - 128 - crt-static neon
aarch64-unknown-linux-ohos e-i16:16-i64:64-i128:128 aarch64 - linux ohos - unix - - - - 128 - neon
aarch64-unknown-managarm-mlibc e-i16:16-i64:64-i128:128 aarch64 - managarm mlibc - unix - - - - 128 - neon
aarch64-unknown-netbsd e-i16:16-i64:64-i128:128 aarch64 - netbsd - - unix - - - - 128 - neon
aarch64-unknown-none e-i16:16-i64:64-i128:128 aarch64 - - - - - abort - - - 128 - neon
aarch64-unknown-none-softfloat e-i16:16-i64:64-i128:128 aarch64 - - - softfloat - abort - - - 128 -
aarch64-unknown-nto-qnx700 e-i16:16-i64:64-i128:128 aarch64 - nto nto70 - unix - - - - 128 - neon
aarch64-unknown-nto-qnx710 e-i16:16-i64:64-i128:128 aarch64 - nto nto71 - unix - - - - 128 - neon
aarch64-unknown-nto-qnx710_iosock e-i16:16-i64:64-i128:128 aarch64 - nto nto71_iosock - unix - - - - 128 - neon
aarch64-unknown-nto-qnx800 e-i16:16-i64:64-i128:128 aarch64 - nto nto80 - unix - - - - 128 - neon
aarch64-unknown-nuttx e-i16:16-i64:64-i128:128 aarch64 - nuttx - - unix abort - - - 128 - neon
aarch64-unknown-openbsd e-i16:16-i64:64-i128:128 aarch64 - openbsd - - unix - - - - 128 - neon
aarch64-unknown-redox e-i16:16-i64:64-i128:128 aarch64 - redox relibc - unix - - - - 128 - crt-static neon
aarch64-unknown-teeos e-i16:16-i64:64-i128:128 aarch64 - teeos - - - abort - - - 128 - neon
aarch64-unknown-trusty e-i16:16-i64:64-i128:128 aarch64 - trusty - - - abort - - - 128 - crt-static neon
aarch64-unknown-uefi e-p:64:64-i32:32-i64:64-i128:128 aarch64 - uefi - - - abort - - - 128 - neon
aarch64-uwp-windows-msvc e-p:64:64-i32:32-i64:64-i128:128 aarch64 uwp windows msvc uwp windows - - - - 128 - neon
aarch64-wrs-vxworks e-i16:16-i64:64-i128:128 aarch64 wrs vxworks gnu - unix - - - - 128 - crt-static neon
aarch64_be-unknown-hermit E-i16:16-i64:64-i128:128 aarch64 - hermit - - - abort - - - 128 - neon
aarch64_be-unknown-linux-gnu E-i16:16-i64:64-i128:128 aarch64 - linux gnu - unix - - - - 128 - neon
aarch64_be-unknown-linux-gnu_ilp32 E-p:32:32-i16:16-i64:64-i128:128 aarch64 - linux gnu ilp32 unix - - - - 128 - neon
aarch64_be-unknown-linux-musl E-i16:16-i64:64-i128:128 aarch64 - linux musl - unix - - - - 128 - neon
aarch64_be-unknown-netbsd E-i16:16-i64:64-i128:128 aarch64 - netbsd - - unix - - - - 128 - neon
aarch64_be-unknown-none-softfloat E-i16:16-i64:64-i128:128 aarch64 - - - softfloat - abort - - - 128 -
aarch64v8r-unknown-none e-i16:16-i64:64-i128:128 aarch64 - - - - - abort - - - 128 - crc dit dpb flagm lse neon paca pacg pan ras rcpc rcpc2
aarch64v8r-unknown-none-softfloat e-i16:16-i64:64-i128:128 aarch64 - - - softfloat - abort - - - 128 - crc dit dpb flagm lse paca pacg pan ras rcpc rcpc2
amdgcn-amd-amdhsa e-p:64:64-i64:64 amdgpu amd amdhsa - - - abort - - - 64 -
arm-linux-androideabi e-p:32:32-i64:64 arm - android - eabi unix - - - - 32 -
arm-unknown-linux-gnueabi e-p:32:32-i64:64 arm - linux gnu eabi unix - - - - 64 -
arm-unknown-linux-gnueabihf e-p:32:32-i64:64 arm - linux gnu eabihf unix - - - - 64 -
arm-unknown-linux-musleabi e-p:32:32-i64:64 arm - linux musl eabi unix - - - - 64 - crt-static
arm-unknown-linux-musleabihf e-p:32:32-i64:64 arm - linux musl eabihf unix - - - - 64 - crt-static
arm64_32-apple-watchos e-p:32:32-i64:64-i128:128 aarch64 apple watchos - - unix - - - - 128 - aes crc dpb fcma fp16 jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rdm sha2 vh
arm64e-apple-darwin e-i64:64-i128:128 aarch64 apple macos - - unix - - - - 128 - aes crc dit dotprod dpb dpb2 fcma fhm flagm fp16 frintts jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rcpc2 rdm sb sha2 sha3 ssbs vh
arm64e-apple-ios e-i64:64-i128:128 aarch64 apple ios - - unix - - - - 128 - aes crc dpb fcma fp16 jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rdm sha2 vh
arm64e-apple-tvos e-i64:64-i128:128 aarch64 apple tvos - - unix - - - - 128 - aes crc dpb fcma fp16 jsconv lor lse neon paca pacg pan pmuv3 ras rcpc rdm sha2 vh
arm64ec-pc-windows-msvc e-p:64:64-i32:32-i64:64-i128:128 arm64ec pc windows msvc - windows - - - - 128 - neon
armeb-unknown-linux-gnueabi E-p:32:32-i64:64 arm - linux gnu eabi unix - - - - 64 -
armebv7r-none-eabi E-p:32:32-i64:64 arm - - - eabi - abort 8 - - 64 -
armebv7r-none-eabihf E-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 64 -
armv4t-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 0 false
armv4t-unknown-linux-gnueabi e-p:32:32-i64:64 arm - linux gnu eabi unix - - - - 32 -
armv5te-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 0 false
armv5te-unknown-linux-gnueabi e-p:32:32-i64:64 arm - linux gnu eabi unix - - - - 32 -
armv5te-unknown-linux-musleabi e-p:32:32-i64:64 arm - linux musl eabi unix - - - - 32 - crt-static
armv5te-unknown-linux-uclibceabi e-p:32:32-i64:64 arm - linux uclibc eabi unix - - - - 32 -
armv6-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 64 -
armv6-none-eabihf e-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 64 -
armv6-unknown-freebsd e-p:32:32-i64:64 arm - freebsd - eabihf unix - - - - 64 -
armv6-unknown-netbsd-eabihf e-p:32:32-i64:64 arm - netbsd - eabihf unix - - - - 64 -
armv6k-nintendo-3ds e-p:32:32-i64:64 arm nintendo horizon newlib eabihf unix - - - - - -
armv7-linux-androideabi e-p:32:32-i64:64 arm - android - eabi unix - - - - 64 -
armv7-rtems-eabihf e-p:32:32-i64:64 arm - rtems newlib eabihf unix - 8 - - 64 -
armv7-sony-vita-newlibeabihf e-p:32:32-i64:64 arm sony vita newlib eabihf unix - - - - 64 -
armv7-unknown-freebsd e-p:32:32-i64:64 arm - freebsd - eabihf unix - - - - 64 -
armv7-unknown-linux-gnueabi e-p:32:32-i64:64 arm - linux gnu eabi unix - - - - 64 -
armv7-unknown-linux-gnueabihf e-p:32:32-i64:64 arm - linux gnu eabihf unix - - - - 64 -
armv7-unknown-linux-musleabi e-p:32:32-i64:64 arm - linux musl eabi unix - - - - 64 - crt-static
armv7-unknown-linux-musleabihf e-p:32:32-i64:64 arm - linux musl eabihf unix - - - - 64 - crt-static
armv7-unknown-linux-ohos e-p:32:32-i64:64 arm - linux ohos eabi unix - - - - 64 -
armv7-unknown-linux-uclibceabi e-p:32:32-i64:64 arm - linux uclibc eabi unix - - - - 64 -
armv7-unknown-linux-uclibceabihf e-p:32:32-i64:64 arm - linux uclibc eabihf unix - - - - 64 -
armv7-unknown-netbsd-eabihf e-p:32:32-i64:64 arm - netbsd - eabihf unix - - - - 64 -
armv7-unknown-trusty e-p:32:32-i64:64 arm - trusty - eabi - abort - - - 64 - crt-static
armv7-wrs-vxworks-eabihf e-p:32:32-i64:64 arm wrs vxworks gnu eabihf unix - - - - 64 - crt-static
armv7a-kmc-solid_asp3-eabi e-p:32:32-i64:64 arm kmc solid_asp3 - eabi - - - - - 64 -
armv7a-kmc-solid_asp3-eabihf e-p:32:32-i64:64 arm kmc solid_asp3 - eabihf - - - - - 64 -
armv7a-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 64 -
armv7a-none-eabihf e-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 64 -
armv7a-nuttx-eabi e-p:32:32-i64:64 arm - nuttx - eabi unix abort 8 - - 64 -
armv7a-nuttx-eabihf e-p:32:32-i64:64 arm - nuttx - eabihf unix abort 8 - - 64 -
armv7a-vex-v5 e-p:32:32-i64:64 arm vex vexos v5 eabihf - abort 8 - - 64 -
armv7k-apple-watchos e-p:32:32-i64:64 arm apple watchos - - unix - - - - 64 -
armv7r-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 64 -
armv7r-none-eabihf e-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 64 -
armv7s-apple-ios e-p:32:32-f64:32 arm apple ios - - unix - - - - 64 -
armv8r-none-eabihf e-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 64 -
avr-none e-p:16:8-i16:8-i32:8-i64:8-f32:8-f64:8 avr - - - - - - - 16 - 16 false
bpfeb-unknown-none E-p:64:64-i64:64-i128:128 bpf - - - - - abort - - 64 64 false
bpfel-unknown-none e-p:64:64-i64:64-i128:128 bpf - - - - - abort - - 64 64 false
csky-unknown-linux-gnuabiv2 e-p:32:32-i32:32-i64:32-f32:32-f64:32 csky - linux gnu abiv2 unix - - - - 32 -
csky-unknown-linux-gnuabiv2hf e-p:32:32-i32:32-i64:32-f32:32-f64:32 csky - linux gnu abiv2hf unix - - - - 32 -
hexagon-unknown-linux-musl e-p:32:32-i64:64-i32:32-i16:16-f32:32-f64:64 hexagon - linux musl - unix - 8 - - 32 -
hexagon-unknown-none-elf e-p:32:32-i64:64-i32:32-i16:16-f32:32-f64:64 hexagon - - - - - abort 8 - - 32 -
hexagon-unknown-qurt e-p:32:32-i64:64-i32:32-i16:16-f32:32-f64:64 hexagon - qurt - - unix - 8 - - 32 -
i386-apple-ios e-p:32:32-i128:128-f64:32 x86 apple ios sim sim unix - - - - 64 - cmpxchg16b fxsr sse sse2 sse3 sse4.1 ssse3
i586-unknown-linux-gnu e-p:32:32-i128:128-f64:32 x86 - linux gnu - unix - - - - 64 -
i586-unknown-linux-musl e-p:32:32-i128:128-f64:32 x86 - linux musl - unix - - - - 64 - crt-static
i586-unknown-netbsd e-p:32:32-i128:128-f64:32 x86 - netbsd - - unix - - - - 64 -
i586-unknown-redox e-p:32:32-i128:128-f64:32 x86 - redox relibc - unix - - - - 64 - crt-static
i686-apple-darwin e-p:32:32-i128:128-f64:32 x86 apple macos - - unix - - - - 64 - cmpxchg16b fxsr sse sse2 sse3 sse4.1 ssse3
i686-linux-android e-p:32:32-i128:128-f64:32 x86 - android - - unix - - - - 64 - fxsr sse sse2 sse3 ssse3
i686-pc-nto-qnx700 e-p:32:32-i128:128-f64:32 x86 pc nto nto70 - unix - - - - 64 - fxsr sse sse2
i686-pc-windows-gnu e-p:32:32-i64:64-i128:128 x86 pc windows gnu - windows - - - - 64 - fxsr sse sse2
i686-pc-windows-gnullvm e-p:32:32-i64:64-i128:128 x86 pc windows gnu llvm windows - - - - 64 - fxsr sse sse2
i686-pc-windows-msvc e-p:32:32-i64:64-i128:128 x86 pc windows msvc - windows - - - - 64 - fxsr sse sse2
i686-unknown-freebsd e-p:32:32-i128:128-f64:32 x86 - freebsd - - unix - - - - 64 - fxsr sse sse2
i686-unknown-haiku e-p:32:32-i128:128-f64:32 x86 - haiku - - unix - - - - 64 - fxsr sse sse2
i686-unknown-helenos e-p:32:32-i128:128-f64:32 x86 - helenos - - - abort - - - 64 - fxsr sse sse2
i686-unknown-hurd-gnu e-p:32:32-i128:128-f64:32 x86 - hurd gnu - unix - - - - 64 - fxsr sse sse2
i686-unknown-linux-gnu e-p:32:32-i128:128-f64:32 x86 - linux gnu - unix - - - - 64 - fxsr sse sse2
i686-unknown-linux-musl e-p:32:32-i128:128-f64:32 x86 - linux musl - unix - - - - 64 - crt-static fxsr sse sse2
i686-unknown-netbsd e-p:32:32-i128:128-f64:32 x86 - netbsd - - unix - - - - 64 - fxsr sse sse2
i686-unknown-openbsd e-p:32:32-i128:128-f64:32 x86 - openbsd - - unix - - - - 64 - fxsr sse sse2
i686-unknown-uefi e-p:32:32-i64:64-i128:128 x86 - uefi - - - abort - - - 64 - fxsr
i686-uwp-windows-gnu e-p:32:32-i64:64-i128:128 x86 uwp windows gnu uwp windows - - - - 64 - fxsr sse sse2
i686-uwp-windows-msvc e-p:32:32-i64:64-i128:128 x86 uwp windows msvc uwp windows - - - - 64 - fxsr sse sse2
i686-win7-windows-gnu e-p:32:32-i64:64-i128:128 x86 win7 windows gnu - windows - - - - 64 - fxsr sse sse2
i686-win7-windows-msvc e-p:32:32-i64:64-i128:128 x86 win7 windows msvc - windows - - - - 64 - fxsr sse sse2
i686-wrs-vxworks e-p:32:32-i128:128-f64:32 x86 wrs vxworks gnu - unix - - - - 64 - crt-static fxsr sse sse2
loongarch32-unknown-none e-p:32:32-i64:64 loongarch32 - - - - - abort - - - 32 - d f
loongarch32-unknown-none-softfloat e-p:32:32-i64:64 loongarch32 - - - softfloat - abort - - - 32 -
loongarch64-unknown-linux-gnu e-p:64:64-i64:64-i128:128 loongarch64 - linux gnu - unix - - - - 64 - d f lsx
loongarch64-unknown-linux-musl e-p:64:64-i64:64-i128:128 loongarch64 - linux musl - unix - - - - 64 - d f lsx
loongarch64-unknown-linux-ohos e-p:64:64-i64:64-i128:128 loongarch64 - linux ohos - unix - - - - 64 - d f lsx
loongarch64-unknown-none e-p:64:64-i64:64-i128:128 loongarch64 - - - - - abort - - - 64 - d f
loongarch64-unknown-none-softfloat e-p:64:64-i64:64-i128:128 loongarch64 - - - softfloat - abort - - - 64 -
m68k-unknown-linux-gnu E-p:32:16-i16:16-i32:16 m68k - linux gnu - unix - - - - 32 -
m68k-unknown-none-elf E-p:32:16-i16:16-i32:16 m68k - - - - - abort - - - - -
mips-mti-none-elf E-p:32:32-i16:16-i64:64 mips mti - - - - abort - - - 32 -
mips-unknown-linux-gnu E-p:32:32-i16:16-i64:64 mips - linux gnu - unix - - - - 32 -
mips-unknown-linux-musl E-p:32:32-i16:16-i64:64 mips - linux musl - unix - - - - 32 -
mips-unknown-linux-uclibc E-p:32:32-i16:16-i64:64 mips - linux uclibc - unix - - - - 32 -
mips64-openwrt-linux-musl E-i16:16-i64:64-i128:128 mips64 openwrt linux musl abi64 unix - - - - 64 -
mips64-unknown-linux-gnuabi64 E-i16:16-i64:64-i128:128 mips64 - linux gnu abi64 unix - - - - 64 -
mips64-unknown-linux-muslabi64 E-i16:16-i64:64-i128:128 mips64 - linux musl abi64 unix - - - - 64 -
mips64el-unknown-linux-gnuabi64 e-i16:16-i64:64-i128:128 mips64 - linux gnu abi64 unix - - - - 64 -
mips64el-unknown-linux-muslabi64 e-i16:16-i64:64-i128:128 mips64 - linux musl abi64 unix - - - - 64 -
mipsel-mti-none-elf e-p:32:32-i16:16-i64:64 mips mti - - - - abort - - - 32 -
mipsel-sony-psp e-p:32:32-i16:16-i64:64 mips sony psp - - - - - - - - -
mipsel-sony-psx e-p:32:32-i16:16-i64:64 mips sony psx - - - abort - - - 0 -
mipsel-unknown-linux-gnu e-p:32:32-i16:16-i64:64 mips - linux gnu - unix - - - - 32 -
mipsel-unknown-linux-musl e-p:32:32-i16:16-i64:64 mips - linux musl - unix - - - - 32 -
mipsel-unknown-linux-uclibc e-p:32:32-i16:16-i64:64 mips - linux uclibc - unix - - - - 32 -
mipsel-unknown-netbsd e-p:32:32-i16:16-i64:64 mips - netbsd - - unix - - - - 32 -
mipsel-unknown-none e-p:32:32-i16:16-i64:64 mips - - - - - abort - - - 32 -
mipsisa32r6-unknown-linux-gnu E-p:32:32-i16:16-i64:64 mips32r6 - linux gnu - unix - - - - 32 -
mipsisa32r6el-unknown-linux-gnu e-p:32:32-i16:16-i64:64 mips32r6 - linux gnu - unix - - - - 32 -
mipsisa64r6-unknown-linux-gnuabi64 E-i16:16-i64:64-i128:128 mips64r6 - linux gnu abi64 unix - - - - 64 -
mipsisa64r6el-unknown-linux-gnuabi64 e-i16:16-i64:64-i128:128 mips64r6 - linux gnu abi64 unix - - - - 64 -
msp430-none-elf e-p:16:16-i32:16-i64:16-f32:16-f64:16 msp430 - - - - - abort - 16 - 0 false
nvptx64-nvidia-cuda e-i64:64-i128:128 nvptx64 nvidia cuda - - - abort - - - 64 -
powerpc-unknown-freebsd E-p:32:32-i64:64 powerpc - freebsd - - unix - - - - 32 -
powerpc-unknown-helenos E-p:32:32-i64:64 powerpc - helenos - - - abort - - - 32 -
powerpc-unknown-linux-gnu E-p:32:32-i64:64 powerpc - linux gnu - unix - - - - 32 -
powerpc-unknown-linux-gnuspe E-p:32:32-i64:64 powerpc - linux gnu spe unix - - - - 32 -
powerpc-unknown-linux-musl E-p:32:32-i64:64 powerpc - linux musl - unix - - - - 32 -
powerpc-unknown-linux-muslspe E-p:32:32-i64:64 powerpc - linux musl spe unix - - - - 32 -
powerpc-unknown-netbsd E-p:32:32-i64:64 powerpc - netbsd - - unix - - - - 32 -
powerpc-unknown-openbsd E-p:32:32-i64:64 powerpc - openbsd - - unix - - - - 32 -
powerpc-wrs-vxworks E-p:32:32-i64:64 powerpc wrs vxworks gnu - unix - - - - 32 - crt-static
powerpc-wrs-vxworks-spe E-p:32:32-i64:64 powerpc wrs vxworks gnu spe unix - - - - 32 - crt-static
powerpc64-ibm-aix E-i64:64-i128:128-f64:32 powerpc64 ibm aix - vec-extabi unix - - - - 64 -
powerpc64-unknown-freebsd E-i64:64-i128:128 powerpc64 - freebsd - elfv2 unix - - - - 64 -
powerpc64-unknown-linux-gnu E-i64:64-i128:128 powerpc64 - linux gnu elfv1 unix - - - - 64 -
powerpc64-unknown-linux-musl E-i64:64-i128:128 powerpc64 - linux musl elfv2 unix - - - - 64 -
powerpc64-unknown-openbsd E-i64:64-i128:128 powerpc64 - openbsd - elfv2 unix - - - - 64 -
powerpc64-wrs-vxworks E-i64:64-i128:128 powerpc64 wrs vxworks gnu elfv1 unix - - - - 64 - crt-static
powerpc64le-unknown-freebsd e-i64:64-i128:128 powerpc64 - freebsd - elfv2 unix - - - - 64 -
powerpc64le-unknown-linux-gnu e-i64:64-i128:128 powerpc64 - linux gnu elfv2 unix - - - - 64 -
powerpc64le-unknown-linux-musl e-i64:64-i128:128 powerpc64 - linux musl elfv2 unix - - - - 64 - crt-static
riscv32-wrs-vxworks e-p:32:32-i64:64 riscv32 wrs vxworks gnu - unix - - - - 32 - a c crt-static m zaamo zalrsc zca zicsr zifencei
riscv32e-unknown-none-elf e-p:32:32-i64:64 riscv32 - - - ilp32e - abort - - - 32 false
riscv32em-unknown-none-elf e-p:32:32-i64:64 riscv32 - - - ilp32e - abort - - - 32 false m
riscv32emc-unknown-none-elf e-p:32:32-i64:64 riscv32 - - - ilp32e - abort - - - 32 false c m zca
riscv32gc-unknown-linux-gnu e-p:32:32-i64:64 riscv32 - linux gnu - unix - - - - 32 - a c m zaamo zalrsc zca zicsr zifencei
riscv32gc-unknown-linux-musl e-p:32:32-i64:64 riscv32 - linux musl - unix - - - - 32 - a c m zaamo zalrsc zca zicsr zifencei
riscv32i-unknown-none-elf e-p:32:32-i64:64 riscv32 - - - - - abort - - - 32 false
riscv32im-risc0-zkvm-elf e-p:32:32-i64:64 riscv32 risc0 zkvm - - - abort - - - 64 - m
riscv32im-unknown-none-elf e-p:32:32-i64:64 riscv32 - - - - - abort - - - 32 false m
riscv32ima-unknown-none-elf e-p:32:32-i64:64 riscv32 - - - - - abort - - - 32 - a m zaamo zalrsc
riscv32imac-esp-espidf e-p:32:32-i64:64 riscv32 espressif espidf newlib - unix abort - - - 32 - a c m zaamo zalrsc zca
riscv32imac-unknown-none-elf e-p:32:32-i64:64 riscv32 - - - - - abort - - - 32 - a c m zaamo zalrsc zca
riscv32imac-unknown-nuttx-elf e-p:32:32-i64:64 riscv32 - nuttx - - unix - - - - 32 - a c m zaamo zalrsc zca
riscv32imac-unknown-xous-elf e-p:32:32-i64:64 riscv32 - xous - - - - - - - 32 - a c m zaamo zalrsc zca
riscv32imafc-esp-espidf e-p:32:32-i64:64 riscv32 espressif espidf newlib - unix abort - - - 32 - a c m zaamo zalrsc zca zicsr
riscv32imafc-unknown-none-elf e-p:32:32-i64:64 riscv32 - - - - - abort - - - 32 - a c m zaamo zalrsc zca zicsr
riscv32imafc-unknown-nuttx-elf e-p:32:32-i64:64 riscv32 - nuttx - - unix abort - - - 32 - a c m zaamo zalrsc zca zicsr
riscv32imc-esp-espidf e-p:32:32-i64:64 riscv32 espressif espidf newlib - unix abort - - - 32 - c m zca
riscv32imc-unknown-none-elf e-p:32:32-i64:64 riscv32 - - - - - abort - - - 32 false c m zca
riscv32imc-unknown-nuttx-elf e-p:32:32-i64:64 riscv32 - nuttx - - unix - - - - 32 - c m zca
riscv64-linux-android e-p:64:64-i64:64-i128:128 riscv64 - android - - unix - - - - 64 - a b c m zaamo zalrsc zba zbb zbs zca zicsr zifencei
riscv64-wrs-vxworks e-p:64:64-i64:64-i128:128 riscv64 wrs vxworks gnu - unix - - - - 64 - a c crt-static m zaamo zalrsc zca zicsr zifencei
riscv64a23-unknown-linux-gnu e-p:64:64-i64:64-i128:128 riscv64 - linux gnu - unix - - - - 64 - a b c m za128rs za64rs zaamo zalrsc zawrs zba zbb zbs zca zcb zcmop zic64b zicbom zicbop zicboz ziccamoa ziccif zicclsm ziccrse zicntr zicond zicsr zihintntl zihintpause zihpm zimop zkt
riscv64gc-unknown-freebsd e-p:64:64-i64:64-i128:128 riscv64 - freebsd - - unix - - - - 64 - a c m zaamo zalrsc zca zicsr zifencei
riscv64gc-unknown-fuchsia e-p:64:64-i64:64-i128:128 riscv64 - fuchsia - - unix - - - - 64 - a c m zaamo zalrsc zca zicsr zifencei
riscv64gc-unknown-hermit e-p:64:64-i64:64-i128:128 riscv64 - hermit - - - abort - - - 64 - a c m zaamo zalrsc zca zicsr zifencei
riscv64gc-unknown-linux-gnu e-p:64:64-i64:64-i128:128 riscv64 - linux gnu - unix - - - - 64 - a c m zaamo zalrsc zca zicsr zifencei
riscv64gc-unknown-linux-musl e-p:64:64-i64:64-i128:128 riscv64 - linux musl - unix - - - - 64 - a c m zaamo zalrsc zca zicsr zifencei
riscv64gc-unknown-managarm-mlibc e-p:64:64-i64:64-i128:128 riscv64 - managarm mlibc - unix - - - - 64 - a c m zaamo zalrsc zca zicsr
riscv64gc-unknown-netbsd e-p:64:64-i64:64-i128:128 riscv64 - netbsd - - unix - - - - 64 - a c m zaamo zalrsc zca zicsr zifencei
riscv64gc-unknown-none-elf e-p:64:64-i64:64-i128:128 riscv64 - - - - - abort - - - 64 - a c m zaamo zalrsc zca zicsr zifencei
riscv64gc-unknown-nuttx-elf e-p:64:64-i64:64-i128:128 riscv64 - nuttx - - unix abort - - - 64 - a c m zaamo zalrsc zca zicsr zifencei
riscv64gc-unknown-openbsd e-p:64:64-i64:64-i128:128 riscv64 - openbsd - - unix - - - - 64 - a c m zaamo zalrsc zca zicsr zifencei
riscv64gc-unknown-redox e-p:64:64-i64:64-i128:128 riscv64 - redox relibc - unix - - - - 64 - a c crt-static m zaamo zalrsc zca zicsr
riscv64im-unknown-none-elf e-p:64:64-i64:64-i128:128 riscv64 - - - - - abort - - - 64 false m
riscv64imac-unknown-none-elf e-p:64:64-i64:64-i128:128 riscv64 - - - - - abort - - - 64 - a c m zaamo zalrsc zca
riscv64imac-unknown-nuttx-elf e-p:64:64-i64:64-i128:128 riscv64 - nuttx - - unix abort - - - 64 - a c m zaamo zalrsc zca
s390x-unknown-linux-gnu E-i64:64 s390x - linux gnu - unix - - - - 128 -
s390x-unknown-linux-musl E-i64:64 s390x - linux musl - unix - - - - 128 -
s390x-unknown-none-softfloat E-i64:64 s390x - - - softfloat - abort - - - 128 -
sparc-unknown-linux-gnu E-p:32:32-i64:64-i128:128 sparc - linux gnu - unix - - - - 32 -
sparc-unknown-none-elf E-p:32:32-i64:64-i128:128 sparc - - - - - abort - - - 32 -
sparc64-unknown-helenos E-i64:64-i128:128 sparc64 - helenos - - - abort - - - 64 -
sparc64-unknown-linux-gnu E-i64:64-i128:128 sparc64 - linux gnu - unix - - - - 64 -
sparc64-unknown-netbsd E-i64:64-i128:128 sparc64 - netbsd - - unix - - - - 64 -
sparc64-unknown-openbsd E-i64:64-i128:128 sparc64 - openbsd - - unix - - - - 64 -
sparcv9-sun-solaris E-i64:64-i128:128 sparc64 sun solaris - - unix - - - - 64 -
thumbv4t-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 0 false
thumbv5te-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 0 false
thumbv6-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 32 -
thumbv6m-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - - false
thumbv6m-nuttx-eabi e-p:32:32-i64:64 arm - nuttx - eabi unix abort 8 - - 32 -
thumbv7a-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 64 -
thumbv7a-none-eabihf e-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 64 -
thumbv7a-nuttx-eabi e-p:32:32-i64:64 arm - nuttx - eabi unix abort 8 - - 64 -
thumbv7a-nuttx-eabihf e-p:32:32-i64:64 arm - nuttx - eabihf unix abort 8 - - 64 -
thumbv7a-pc-windows-msvc e-p:32:32-i64:64 arm pc windows msvc - windows abort - - - 64 -
thumbv7a-uwp-windows-msvc e-p:32:32-i64:64 arm uwp windows msvc uwp windows abort - - - 64 -
thumbv7em-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 32 -
thumbv7em-none-eabihf e-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 32 -
thumbv7em-nuttx-eabi e-p:32:32-i64:64 arm - nuttx - eabi unix abort 8 - - 32 -
thumbv7em-nuttx-eabihf e-p:32:32-i64:64 arm - nuttx - eabihf unix abort 8 - - 32 -
thumbv7m-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 32 -
thumbv7m-nuttx-eabi e-p:32:32-i64:64 arm - nuttx - eabi unix abort 8 - - 32 -
thumbv7neon-linux-androideabi e-p:32:32-i64:64 arm - android - eabi unix - - - - 64 -
thumbv7neon-unknown-linux-gnueabihf e-p:32:32-i64:64 arm - linux gnu eabihf unix - - - - 64 -
thumbv7neon-unknown-linux-musleabihf e-p:32:32-i64:64 arm - linux musl eabihf unix - - - - 64 -
thumbv7r-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 64 -
thumbv7r-none-eabihf e-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 64 -
thumbv8m.base-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 32 -
thumbv8m.base-nuttx-eabi e-p:32:32-i64:64 arm - nuttx - eabi unix abort 8 - - 32 -
thumbv8m.main-none-eabi e-p:32:32-i64:64 arm - - - eabi - abort 8 - - 32 -
thumbv8m.main-none-eabihf e-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 32 -
thumbv8m.main-nuttx-eabi e-p:32:32-i64:64 arm - nuttx - eabi unix abort 8 - - 32 -
thumbv8m.main-nuttx-eabihf e-p:32:32-i64:64 arm - nuttx - eabihf unix abort 8 - - 32 -
thumbv8r-none-eabihf e-p:32:32-i64:64 arm - - - eabihf - abort 8 - - 64 -
wasm32-unknown-emscripten e-p:32:32-i64:64-i128:128 wasm32 - emscripten - - unix,wasm - - - - 64 - bulk-memory crt-static multivalue mutable-globals nontrapping-fptoint reference-types sign-ext
wasm32-unknown-unknown e-p:32:32-i64:64-i128:128 wasm32 - unknown - - wasm abort - - - 64 - bulk-memory multivalue mutable-globals nontrapping-fptoint reference-types sign-ext
wasm32-wali-linux-musl e-p:32:32-i64:64-i128:128 wasm32 - linux musl - wasm,unix abort - - - 64 - bulk-memory crt-static multivalue mutable-globals nontrapping-fptoint reference-types sign-ext
wasm32-wasip1 e-p:32:32-i64:64-i128:128 wasm32 - wasi p1 - wasm abort - - - 64 - bulk-memory crt-static multivalue mutable-globals nontrapping-fptoint reference-types sign-ext
wasm32-wasip1-threads e-p:32:32-i64:64-i128:128 wasm32 - wasi p1 - wasm abort - - - 64 - bulk-memory crt-static multivalue mutable-globals nontrapping-fptoint reference-types sign-ext
wasm32-wasip2 e-p:32:32-i64:64-i128:128 wasm32 - wasi p2 - wasm abort - - - 64 - bulk-memory crt-static multivalue mutable-globals nontrapping-fptoint reference-types sign-ext
wasm32-wasip3 e-p:32:32-i64:64-i128:128 wasm32 - wasi p3 - wasm abort - - - 64 - bulk-memory crt-static multivalue mutable-globals nontrapping-fptoint reference-types sign-ext
wasm32v1-none e-p:32:32-i64:64-i128:128 wasm32 - - - - wasm abort - - - 64 - mutable-globals
wasm64-unknown-unknown e-p:64:64-i64:64-i128:128 wasm64 - unknown - - wasm abort - - - 64 - bulk-memory multivalue mutable-globals nontrapping-fptoint reference-types sign-ext
x86_64-apple-darwin e-i64:64-i128:128 x86_64 apple macos - - unix - - - - 128 - cmpxchg16b fxsr sse sse2 sse3 sse4.1 ssse3
x86_64-apple-ios e-i64:64-i128:128 x86_64 apple ios sim sim unix - - - - 128 - cmpxchg16b fxsr sse sse2 sse3 sse4.1 ssse3
x86_64-apple-ios-macabi e-i64:64-i128:128 x86_64 apple ios macabi macabi unix - - - - 128 - cmpxchg16b fxsr sse sse2 sse3 sse4.1 ssse3
x86_64-apple-tvos e-i64:64-i128:128 x86_64 apple tvos sim sim unix - - - - 128 - cmpxchg16b fxsr sse sse2 sse3 sse4.1 ssse3
x86_64-apple-watchos-sim e-i64:64-i128:128 x86_64 apple watchos sim sim unix - - - - 128 - cmpxchg16b fxsr sse sse2 sse3 sse4.1 ssse3
x86_64-fortanix-unknown-sgx e-i64:64-i128:128 x86_64 fortanix unknown sgx fortanix - - - - - 64 - fxsr rdrand rdseed sse sse2
x86_64-linux-android e-i64:64-i128:128 x86_64 - android - - unix - - - - 64 - fxsr popcnt sse sse2 sse3 sse4.1 sse4.2 ssse3
x86_64-lynx-lynxos178 e-i64:64-i128:128 x86_64 - lynxos178 - - unix abort - - - 64 - fxsr sse sse2
x86_64-pc-cygwin e-i64:64-i128:128 x86_64 pc cygwin - - unix - - - - 64 - fxsr sse sse2
x86_64-pc-nto-qnx710 e-i64:64-i128:128 x86_64 pc nto nto71 - unix - - - - 64 - fxsr sse sse2
x86_64-pc-nto-qnx710_iosock e-i64:64-i128:128 x86_64 pc nto nto71_iosock - unix - - - - 64 - fxsr sse sse2
x86_64-pc-nto-qnx800 e-i64:64-i128:128 x86_64 pc nto nto80 - unix - - - - 64 - fxsr sse sse2
x86_64-pc-solaris e-i64:64-i128:128 x86_64 pc solaris - - unix - - - - 64 - fxsr sse sse2
x86_64-pc-windows-gnu e-i64:64-i128:128 x86_64 pc windows gnu - windows - - - - 128 - cmpxchg16b fxsr sse sse2 sse3
x86_64-pc-windows-gnullvm e-i64:64-i128:128 x86_64 pc windows gnu llvm windows - - - - 128 - cmpxchg16b fxsr sse sse2 sse3
x86_64-pc-windows-msvc e-i64:64-i128:128 x86_64 pc windows msvc - windows - - - - 128 - cmpxchg16b fxsr sse sse2 sse3
x86_64-unikraft-linux-musl e-i64:64-i128:128 x86_64 unikraft linux musl - unix abort - - - 64 - fxsr sse sse2
x86_64-unknown-dragonfly e-i64:64-i128:128 x86_64 - dragonfly - - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-freebsd e-i64:64-i128:128 x86_64 - freebsd - - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-fuchsia e-i64:64-i128:128 x86_64 - fuchsia - - unix - - - - 128 - cmpxchg16b fxsr popcnt sse sse2 sse3 sse4.1 sse4.2 ssse3
x86_64-unknown-haiku e-i64:64-i128:128 x86_64 - haiku - - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-helenos e-i64:64-i128:128 x86_64 - helenos - - - abort - - - 64 - fxsr sse sse2
x86_64-unknown-hermit e-i64:64-i128:128 x86_64 - hermit - - - abort - - - 64 - fxsr rdrand rdseed sse sse2
x86_64-unknown-hurd-gnu e-i64:64-i128:128 x86_64 - hurd gnu - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-illumos e-i64:64-i128:128 x86_64 - illumos - - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-l4re-uclibc e-i64:64-i128:128 x86_64 - l4re uclibc - unix abort - - - 64 - fxsr sse sse2
x86_64-unknown-linux-gnu e-i64:64-i128:128 x86_64 - linux gnu - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-linux-gnuasan e-i64:64-i128:128 x86_64 - linux gnu - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-linux-gnux32 e-p:32:32-i64:64-i128:128 x86_64 - linux gnu x32 unix - - - - 64 - fxsr sse sse2
x86_64-unknown-linux-musl e-i64:64-i128:128 x86_64 - linux musl - unix - - - - 64 - crt-static fxsr sse sse2
x86_64-unknown-linux-none e-i64:64-i128:128 x86_64 - linux - - unix abort - - - 64 - fxsr sse sse2
x86_64-unknown-linux-ohos e-i64:64-i128:128 x86_64 - linux ohos - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-managarm-mlibc e-i64:64-i128:128 x86_64 - managarm mlibc - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-motor e-i64:64-i128:128 x86_64 - motor - - - abort - - - 64 - crt-static fxsr sse sse2
x86_64-unknown-netbsd e-i64:64-i128:128 x86_64 - netbsd - - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-none e-i64:64-i128:128 x86_64 - - - - - abort - - - 64 - fxsr
x86_64-unknown-openbsd e-i64:64-i128:128 x86_64 - openbsd - - unix - - - - 64 - fxsr sse sse2
x86_64-unknown-redox e-i64:64-i128:128 x86_64 - redox relibc - unix - - - - 64 - crt-static fxsr sse sse2
x86_64-unknown-trusty e-i64:64-i128:128 x86_64 - trusty - - - abort - - - 64 - crt-static sse sse2
x86_64-unknown-uefi e-i64:64-i128:128 x86_64 - uefi - - - abort - - - 64 - fxsr
x86_64-uwp-windows-gnu e-i64:64-i128:128 x86_64 uwp windows gnu uwp windows - - - - 128 - cmpxchg16b fxsr sse sse2 sse3
x86_64-uwp-windows-msvc e-i64:64-i128:128 x86_64 uwp windows msvc uwp windows - - - - 128 - cmpxchg16b fxsr sse sse2 sse3
x86_64-win7-windows-gnu e-i64:64-i128:128 x86_64 win7 windows gnu - windows - - - - 64 - fxsr sse sse2
x86_64-win7-windows-msvc e-i64:64-i128:128 x86_64 win7 windows msvc - windows - - - - 64 - fxsr sse sse2
x86_64-wrs-vxworks e-i64:64-i128:128 x86_64 wrs vxworks gnu - unix - - - - 64 - crt-static fxsr sse sse2
x86_64h-apple-darwin e-i64:64-i128:128 x86_64 apple macos - - unix - - - - 128 - avx avx2 bmi1 bmi2 cmpxchg16b f16c fma fxsr lzcnt movbe popcnt sse sse2 sse3 sse4.1 sse4.2 ssse3 xsave xsaveopt
xtensa-esp32-espidf e-p:32:32-i64:64-i128:128 xtensa espressif espidf newlib - unix abort - - - 32 -
xtensa-esp32-none-elf e-p:32:32-i64:64-i128:128 xtensa espressif - - - - abort - - - 32 -
xtensa-esp32s2-espidf e-p:32:32-i64:64-i128:128 xtensa espressif espidf newlib - unix abort - - - 32 -
xtensa-esp32s2-none-elf e-p:32:32-i64:64-i128:128 xtensa espressif - - - - abort - - - 32 false
xtensa-esp32s3-espidf e-p:32:32-i64:64-i128:128 xtensa espressif espidf newlib - unix abort - - - 32 -
xtensa-esp32s3-none-elf e-p:32:32-i64:64-i128:128 xtensa espressif - - - - abort - - - 32 -
`;
