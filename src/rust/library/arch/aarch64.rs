//! Written by `deno task library intrinsics`.

pub use functions::*;

vectors! { float32x2_t 8 (f32, f32) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float32x2x2_t(pub float32x2_t, pub float32x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float32x2x3_t(pub float32x2_t, pub float32x2_t, pub float32x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float32x2x4_t(pub float32x2_t, pub float32x2_t, pub float32x2_t, pub float32x2_t);
vectors! { float32x4_t 16 (f32, f32, f32, f32) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float32x4x2_t(pub float32x4_t, pub float32x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float32x4x3_t(pub float32x4_t, pub float32x4_t, pub float32x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float32x4x4_t(pub float32x4_t, pub float32x4_t, pub float32x4_t, pub float32x4_t);
vectors! { float64x1_t 8 (f64) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float64x1x2_t(pub float64x1_t, pub float64x1_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float64x1x3_t(pub float64x1_t, pub float64x1_t, pub float64x1_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float64x1x4_t(pub float64x1_t, pub float64x1_t, pub float64x1_t, pub float64x1_t);
vectors! { float64x2_t 16 (f64, f64) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float64x2x2_t(pub float64x2_t, pub float64x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float64x2x3_t(pub float64x2_t, pub float64x2_t, pub float64x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct float64x2x4_t(pub float64x2_t, pub float64x2_t, pub float64x2_t, pub float64x2_t);
vectors! { int16x4_t 8 (i16, i16, i16, i16) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int16x4x2_t(pub int16x4_t, pub int16x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int16x4x3_t(pub int16x4_t, pub int16x4_t, pub int16x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int16x4x4_t(pub int16x4_t, pub int16x4_t, pub int16x4_t, pub int16x4_t);
vectors! { int16x8_t 16 (i16, i16, i16, i16, i16, i16, i16, i16) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int16x8x2_t(pub int16x8_t, pub int16x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int16x8x3_t(pub int16x8_t, pub int16x8_t, pub int16x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int16x8x4_t(pub int16x8_t, pub int16x8_t, pub int16x8_t, pub int16x8_t);
vectors! { int32x2_t 8 (i32, i32) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int32x2x2_t(pub int32x2_t, pub int32x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int32x2x3_t(pub int32x2_t, pub int32x2_t, pub int32x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int32x2x4_t(pub int32x2_t, pub int32x2_t, pub int32x2_t, pub int32x2_t);
vectors! { int32x4_t 16 (i32, i32, i32, i32) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int32x4x2_t(pub int32x4_t, pub int32x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int32x4x3_t(pub int32x4_t, pub int32x4_t, pub int32x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int32x4x4_t(pub int32x4_t, pub int32x4_t, pub int32x4_t, pub int32x4_t);
vectors! { int64x1_t 8 (i64) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int64x1x2_t(pub int64x1_t, pub int64x1_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int64x1x3_t(pub int64x1_t, pub int64x1_t, pub int64x1_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int64x1x4_t(pub int64x1_t, pub int64x1_t, pub int64x1_t, pub int64x1_t);
vectors! { int64x2_t 16 (i64, i64) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int64x2x2_t(pub int64x2_t, pub int64x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int64x2x3_t(pub int64x2_t, pub int64x2_t, pub int64x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int64x2x4_t(pub int64x2_t, pub int64x2_t, pub int64x2_t, pub int64x2_t);
vectors! { int8x16_t 16 (i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8, i8) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int8x16x2_t(pub int8x16_t, pub int8x16_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int8x16x3_t(pub int8x16_t, pub int8x16_t, pub int8x16_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int8x16x4_t(pub int8x16_t, pub int8x16_t, pub int8x16_t, pub int8x16_t);
vectors! { int8x8_t 8 (i8, i8, i8, i8, i8, i8, i8, i8) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int8x8x2_t(pub int8x8_t, pub int8x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int8x8x3_t(pub int8x8_t, pub int8x8_t, pub int8x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct int8x8x4_t(pub int8x8_t, pub int8x8_t, pub int8x8_t, pub int8x8_t);
vectors! { poly16x4_t 8 (u16, u16, u16, u16) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly16x4x2_t(pub poly16x4_t, pub poly16x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly16x4x3_t(pub poly16x4_t, pub poly16x4_t, pub poly16x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly16x4x4_t(pub poly16x4_t, pub poly16x4_t, pub poly16x4_t, pub poly16x4_t);
vectors! { poly16x8_t 16 (u16, u16, u16, u16, u16, u16, u16, u16) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly16x8x2_t(pub poly16x8_t, pub poly16x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly16x8x3_t(pub poly16x8_t, pub poly16x8_t, pub poly16x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly16x8x4_t(pub poly16x8_t, pub poly16x8_t, pub poly16x8_t, pub poly16x8_t);
vectors! { poly64x1_t 8 (u64) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly64x1x2_t(pub poly64x1_t, pub poly64x1_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly64x1x3_t(pub poly64x1_t, pub poly64x1_t, pub poly64x1_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly64x1x4_t(pub poly64x1_t, pub poly64x1_t, pub poly64x1_t, pub poly64x1_t);
vectors! { poly64x2_t 16 (u64, u64) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly64x2x2_t(pub poly64x2_t, pub poly64x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly64x2x3_t(pub poly64x2_t, pub poly64x2_t, pub poly64x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly64x2x4_t(pub poly64x2_t, pub poly64x2_t, pub poly64x2_t, pub poly64x2_t);
vectors! { poly8x16_t 16 (u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly8x16x2_t(pub poly8x16_t, pub poly8x16_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly8x16x3_t(pub poly8x16_t, pub poly8x16_t, pub poly8x16_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly8x16x4_t(pub poly8x16_t, pub poly8x16_t, pub poly8x16_t, pub poly8x16_t);
vectors! { poly8x8_t 8 (u8, u8, u8, u8, u8, u8, u8, u8) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly8x8x2_t(pub poly8x8_t, pub poly8x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly8x8x3_t(pub poly8x8_t, pub poly8x8_t, pub poly8x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct poly8x8x4_t(pub poly8x8_t, pub poly8x8_t, pub poly8x8_t, pub poly8x8_t);
vectors! { uint16x4_t 8 (u16, u16, u16, u16) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint16x4x2_t(pub uint16x4_t, pub uint16x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint16x4x3_t(pub uint16x4_t, pub uint16x4_t, pub uint16x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint16x4x4_t(pub uint16x4_t, pub uint16x4_t, pub uint16x4_t, pub uint16x4_t);
vectors! { uint16x8_t 16 (u16, u16, u16, u16, u16, u16, u16, u16) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint16x8x2_t(pub uint16x8_t, pub uint16x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint16x8x3_t(pub uint16x8_t, pub uint16x8_t, pub uint16x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint16x8x4_t(pub uint16x8_t, pub uint16x8_t, pub uint16x8_t, pub uint16x8_t);
vectors! { uint32x2_t 8 (u32, u32) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint32x2x2_t(pub uint32x2_t, pub uint32x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint32x2x3_t(pub uint32x2_t, pub uint32x2_t, pub uint32x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint32x2x4_t(pub uint32x2_t, pub uint32x2_t, pub uint32x2_t, pub uint32x2_t);
vectors! { uint32x4_t 16 (u32, u32, u32, u32) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint32x4x2_t(pub uint32x4_t, pub uint32x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint32x4x3_t(pub uint32x4_t, pub uint32x4_t, pub uint32x4_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint32x4x4_t(pub uint32x4_t, pub uint32x4_t, pub uint32x4_t, pub uint32x4_t);
vectors! { uint64x1_t 8 (u64) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint64x1x2_t(pub uint64x1_t, pub uint64x1_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint64x1x3_t(pub uint64x1_t, pub uint64x1_t, pub uint64x1_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint64x1x4_t(pub uint64x1_t, pub uint64x1_t, pub uint64x1_t, pub uint64x1_t);
vectors! { uint64x2_t 16 (u64, u64) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint64x2x2_t(pub uint64x2_t, pub uint64x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint64x2x3_t(pub uint64x2_t, pub uint64x2_t, pub uint64x2_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint64x2x4_t(pub uint64x2_t, pub uint64x2_t, pub uint64x2_t, pub uint64x2_t);
vectors! { uint8x16_t 16 (u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8, u8) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint8x16x2_t(pub uint8x16_t, pub uint8x16_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint8x16x3_t(pub uint8x16_t, pub uint8x16_t, pub uint8x16_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint8x16x4_t(pub uint8x16_t, pub uint8x16_t, pub uint8x16_t, pub uint8x16_t);
vectors! { uint8x8_t 8 (u8, u8, u8, u8, u8, u8, u8, u8) }
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint8x8x2_t(pub uint8x8_t, pub uint8x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint8x8x3_t(pub uint8x8_t, pub uint8x8_t, pub uint8x8_t);
#[derive(Clone, Copy, Debug)] #[repr(C)] pub struct uint8x8x4_t(pub uint8x8_t, pub uint8x8_t, pub uint8x8_t, pub uint8x8_t);

mod functions {
use super::*;
use crate::sync::atomic::Ordering;
signatures! {
[#[target_feature] pub fn] [(_: u32, _: u8) -> u32] __crc32b __crc32cb;
[#[target_feature] pub fn] [(_: u32, _: u64) -> u32] __crc32cd __crc32d;
[#[target_feature] pub fn] [(_: u32, _: u16) -> u32] __crc32ch __crc32h;
[#[target_feature] pub fn] [(_: u32, _: u32) -> u32] __crc32cw __crc32w vqadds_u32 vqsubs_u32;
[#[target_feature] pub fn] [(_: f64) -> i32] __jcvt;
[#[target_feature] pub fn] [(_: int16x4_t, _: int16x4_t, _: int16x4_t) -> int16x4_t] vaba_s16 vmla_s16 vmls_s16
 vqrdmlah_s16 vqrdmlsh_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: int32x2_t, _: int32x2_t) -> int32x2_t] vaba_s32 vmla_s32 vmls_s32
 vqrdmlah_s32 vqrdmlsh_s32;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x8_t, _: int8x8_t) -> int8x8_t] vaba_s8 vmla_s8 vmls_s8 vtbx1_s8;
[#[target_feature] pub fn] [(_: uint16x4_t, _: uint16x4_t, _: uint16x4_t) -> uint16x4_t] vaba_u16 vbsl_u16 vmla_u16
 vmls_u16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: uint32x2_t, _: uint32x2_t) -> uint32x2_t] vaba_u32 vbsl_u32 vmla_u32
 vmls_u32;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x8_t, _: uint8x8_t) -> uint8x8_t] vaba_u8 vbsl_u8 vmla_u8 vmls_u8
 vtbx1_u8;
[#[target_feature] pub fn] [(_: int32x4_t, _: int16x8_t, _: int16x8_t) -> int32x4_t] vabal_high_s16 vmlal_high_s16
 vmlsl_high_s16 vqdmlal_high_s16 vqdmlsl_high_s16;
[#[target_feature] pub fn] [(_: int64x2_t, _: int32x4_t, _: int32x4_t) -> int64x2_t] vabal_high_s32 vmlal_high_s32
 vmlsl_high_s32 vqdmlal_high_s32 vqdmlsl_high_s32;
[#[target_feature] pub fn] [(_: int16x8_t, _: int8x16_t, _: int8x16_t) -> int16x8_t] vabal_high_s8 vmlal_high_s8
 vmlsl_high_s8;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint16x8_t, _: uint16x8_t) -> uint32x4_t] vabal_high_u16 vmlal_high_u16
 vmlsl_high_u16;
[#[target_feature] pub fn] [(_: uint64x2_t, _: uint32x4_t, _: uint32x4_t) -> uint64x2_t] vabal_high_u32 vmlal_high_u32
 vmlsl_high_u32;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint8x16_t, _: uint8x16_t) -> uint16x8_t] vabal_high_u8 vmlal_high_u8
 vmlsl_high_u8;
[#[target_feature] pub fn] [(_: int32x4_t, _: int16x4_t, _: int16x4_t) -> int32x4_t] vabal_s16 vmlal_s16 vmlsl_s16
 vqdmlal_s16 vqdmlsl_s16;
[#[target_feature] pub fn] [(_: int64x2_t, _: int32x2_t, _: int32x2_t) -> int64x2_t] vabal_s32 vmlal_s32 vmlsl_s32
 vqdmlal_s32 vqdmlsl_s32;
[#[target_feature] pub fn] [(_: int16x8_t, _: int8x8_t, _: int8x8_t) -> int16x8_t] vabal_s8 vmlal_s8 vmlsl_s8;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint16x4_t, _: uint16x4_t) -> uint32x4_t] vabal_u16 vmlal_u16 vmlsl_u16;
[#[target_feature] pub fn] [(_: uint64x2_t, _: uint32x2_t, _: uint32x2_t) -> uint64x2_t] vabal_u32 vmlal_u32 vmlsl_u32;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint8x8_t, _: uint8x8_t) -> uint16x8_t] vabal_u8 vmlal_u8 vmlsl_u8;
[#[target_feature] pub fn] [(_: int16x8_t, _: int16x8_t, _: int16x8_t) -> int16x8_t] vabaq_s16 vbcaxq_s16 veor3q_s16
 vmlaq_s16 vmlsq_s16 vqrdmlahq_s16 vqrdmlshq_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: int32x4_t, _: int32x4_t) -> int32x4_t] vabaq_s32 vbcaxq_s32 veor3q_s32
 vmlaq_s32 vmlsq_s32 vqrdmlahq_s32 vqrdmlshq_s32;
[#[target_feature] pub fn] [(_: int8x16_t, _: int8x16_t, _: int8x16_t) -> int8x16_t] vabaq_s8 vbcaxq_s8 veor3q_s8
 vmlaq_s8 vmlsq_s8;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint16x8_t, _: uint16x8_t) -> uint16x8_t] vabaq_u16 vbcaxq_u16 vbslq_u16
 veor3q_u16 vmlaq_u16 vmlsq_u16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint32x4_t, _: uint32x4_t) -> uint32x4_t] vabaq_u32 vbcaxq_u32 vbslq_u32
 veor3q_u32 vmlaq_u32 vmlsq_u32 vsha1su0q_u32 vsha256h2q_u32 vsha256hq_u32 vsha256su1q_u32;
[#[target_feature] pub fn] [(_: uint8x16_t, _: uint8x16_t, _: uint8x16_t) -> uint8x16_t] vabaq_u8 vbcaxq_u8 vbslq_u8
 veor3q_u8 vmlaq_u8 vmlsq_u8 vqtbx1q_u8;
[#[target_feature] pub fn] [(_: float32x2_t, _: float32x2_t) -> float32x2_t] vabd_f32 vadd_f32 vdiv_f32 vmax_f32
 vmaxnm_f32 vmin_f32 vminnm_f32 vmul_f32 vmulx_f32 vpadd_f32 vpmax_f32 vpmaxnm_f32 vpmin_f32 vpminnm_f32 vrecps_f32
 vrsqrts_f32 vsub_f32 vtrn1_f32 vtrn2_f32 vuzp1_f32 vuzp2_f32 vzip1_f32 vzip2_f32;
[#[target_feature] pub fn] [(_: float64x1_t, _: float64x1_t) -> float64x1_t] vabd_f64 vadd_f64 vdiv_f64 vmax_f64
 vmaxnm_f64 vmin_f64 vminnm_f64 vmul_f64 vmulx_f64 vrecps_f64 vrsqrts_f64 vsub_f64;
[#[target_feature] pub fn] [(_: int16x4_t, _: int16x4_t) -> int16x4_t] vabd_s16 vadd_s16 vand_s16 vbic_s16 veor_s16
 vhadd_s16 vhsub_s16 vmax_s16 vmin_s16 vmul_s16 vorn_s16 vorr_s16 vpadd_s16 vpmax_s16 vpmin_s16 vqadd_s16 vqdmulh_s16
 vqrdmulh_s16 vqrshl_s16 vqshl_s16 vqsub_s16 vrhadd_s16 vrshl_s16 vshl_s16 vsub_s16 vtrn1_s16 vtrn2_s16 vuzp1_s16
 vuzp2_s16 vzip1_s16 vzip2_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: int32x2_t) -> int32x2_t] vabd_s32 vadd_s32 vand_s32 vbic_s32 veor_s32
 vhadd_s32 vhsub_s32 vmax_s32 vmin_s32 vmul_s32 vorn_s32 vorr_s32 vpadd_s32 vpmax_s32 vpmin_s32 vqadd_s32 vqdmulh_s32
 vqrdmulh_s32 vqrshl_s32 vqshl_s32 vqsub_s32 vrhadd_s32 vrshl_s32 vshl_s32 vsub_s32 vtrn1_s32 vtrn2_s32 vuzp1_s32
 vuzp2_s32 vzip1_s32 vzip2_s32;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x8_t) -> int8x8_t] vabd_s8 vadd_s8 vand_s8 vbic_s8 veor_s8 vhadd_s8
 vhsub_s8 vmax_s8 vmin_s8 vmul_s8 vorn_s8 vorr_s8 vpadd_s8 vpmax_s8 vpmin_s8 vqadd_s8 vqrshl_s8 vqshl_s8 vqsub_s8
 vrhadd_s8 vrshl_s8 vshl_s8 vsub_s8 vtbl1_s8 vtrn1_s8 vtrn2_s8 vuzp1_s8 vuzp2_s8 vzip1_s8 vzip2_s8;
[#[target_feature] pub fn] [(_: uint16x4_t, _: uint16x4_t) -> uint16x4_t] vabd_u16 vadd_u16 vand_u16 vbic_u16 vceq_u16
 vcge_u16 vcgt_u16 vcle_u16 vclt_u16 veor_u16 vhadd_u16 vhsub_u16 vmax_u16 vmin_u16 vmul_u16 vorn_u16 vorr_u16
 vpadd_u16 vpmax_u16 vpmin_u16 vqadd_u16 vqsub_u16 vrhadd_u16 vsub_u16 vtrn1_u16 vtrn2_u16 vtst_u16 vuzp1_u16 vuzp2_u16
 vzip1_u16 vzip2_u16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: uint32x2_t) -> uint32x2_t] vabd_u32 vadd_u32 vand_u32 vbic_u32 vceq_u32
 vcge_u32 vcgt_u32 vcle_u32 vclt_u32 veor_u32 vhadd_u32 vhsub_u32 vmax_u32 vmin_u32 vmul_u32 vorn_u32 vorr_u32
 vpadd_u32 vpmax_u32 vpmin_u32 vqadd_u32 vqsub_u32 vrhadd_u32 vsub_u32 vtrn1_u32 vtrn2_u32 vtst_u32 vuzp1_u32 vuzp2_u32
 vzip1_u32 vzip2_u32;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x8_t) -> uint8x8_t] vabd_u8 vadd_u8 vand_u8 vbic_u8 vceq_u8 vcge_u8
 vcgt_u8 vcle_u8 vclt_u8 veor_u8 vhadd_u8 vhsub_u8 vmax_u8 vmin_u8 vmul_u8 vorn_u8 vorr_u8 vpadd_u8 vpmax_u8 vpmin_u8
 vqadd_u8 vqsub_u8 vrhadd_u8 vsub_u8 vtbl1_u8 vtrn1_u8 vtrn2_u8 vtst_u8 vuzp1_u8 vuzp2_u8 vzip1_u8 vzip2_u8;
[#[target_feature] pub fn] [(_: f64, _: f64) -> f64] vabdd_f64 vmulxd_f64 vrecpsd_f64 vrsqrtsd_f64;
[#[target_feature] pub fn] [(_: int16x8_t, _: int16x8_t) -> int32x4_t] vabdl_high_s16 vaddl_high_s16 vmull_high_s16
 vqdmull_high_s16 vsubl_high_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: int32x4_t) -> int64x2_t] vabdl_high_s32 vaddl_high_s32 vmull_high_s32
 vqdmull_high_s32 vsubl_high_s32;
[#[target_feature] pub fn] [(_: int8x16_t, _: int8x16_t) -> int16x8_t] vabdl_high_s8 vaddl_high_s8 vmull_high_s8
 vsubl_high_s8;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint16x8_t) -> uint32x4_t] vabdl_high_u16 vaddl_high_u16 vmull_high_u16
 vsubl_high_u16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint32x4_t) -> uint64x2_t] vabdl_high_u32 vaddl_high_u32 vmull_high_u32
 vsubl_high_u32;
[#[target_feature] pub fn] [(_: uint8x16_t, _: uint8x16_t) -> uint16x8_t] vabdl_high_u8 vaddl_high_u8 vmull_high_u8
 vsubl_high_u8;
[#[target_feature] pub fn] [(_: int16x4_t, _: int16x4_t) -> int32x4_t] vabdl_s16 vaddl_s16 vmull_s16 vqdmull_s16
 vsubl_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: int32x2_t) -> int64x2_t] vabdl_s32 vaddl_s32 vmull_s32 vqdmull_s32
 vsubl_s32;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x8_t) -> int16x8_t] vabdl_s8 vaddl_s8 vmull_s8 vsubl_s8;
[#[target_feature] pub fn] [(_: uint16x4_t, _: uint16x4_t) -> uint32x4_t] vabdl_u16 vaddl_u16 vmull_u16 vsubl_u16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: uint32x2_t) -> uint64x2_t] vabdl_u32 vaddl_u32 vmull_u32 vsubl_u32;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x8_t) -> uint16x8_t] vabdl_u8 vaddl_u8 vmull_u8 vsubl_u8;
[#[target_feature] pub fn] [(_: float32x4_t, _: float32x4_t) -> float32x4_t] vabdq_f32 vaddq_f32 vdivq_f32 vmaxnmq_f32
 vmaxq_f32 vminnmq_f32 vminq_f32 vmulq_f32 vmulxq_f32 vpaddq_f32 vpmaxnmq_f32 vpmaxq_f32 vpminnmq_f32 vpminq_f32
 vrecpsq_f32 vrsqrtsq_f32 vsubq_f32 vtrn1q_f32 vtrn2q_f32 vuzp1q_f32 vuzp2q_f32 vzip1q_f32 vzip2q_f32;
[#[target_feature] pub fn] [(_: float64x2_t, _: float64x2_t) -> float64x2_t] vabdq_f64 vaddq_f64 vdivq_f64 vmaxnmq_f64
 vmaxq_f64 vminnmq_f64 vminq_f64 vmulq_f64 vmulxq_f64 vpaddq_f64 vpmaxnmq_f64 vpmaxq_f64 vpminnmq_f64 vpminq_f64
 vrecpsq_f64 vrsqrtsq_f64 vsubq_f64 vtrn1q_f64 vtrn2q_f64 vuzp1q_f64 vuzp2q_f64 vzip1q_f64 vzip2q_f64;
[#[target_feature] pub fn] [(_: int16x8_t, _: int16x8_t) -> int16x8_t] vabdq_s16 vaddq_s16 vandq_s16 vbicq_s16
 veorq_s16 vhaddq_s16 vhsubq_s16 vmaxq_s16 vminq_s16 vmulq_s16 vornq_s16 vorrq_s16 vpaddq_s16 vpmaxq_s16 vpminq_s16
 vqaddq_s16 vqdmulhq_s16 vqrdmulhq_s16 vqrshlq_s16 vqshlq_s16 vqsubq_s16 vrhaddq_s16 vrshlq_s16 vshlq_s16 vsubq_s16
 vtrn1q_s16 vtrn2q_s16 vuzp1q_s16 vuzp2q_s16 vzip1q_s16 vzip2q_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: int32x4_t) -> int32x4_t] vabdq_s32 vaddq_s32 vandq_s32 vbicq_s32
 veorq_s32 vhaddq_s32 vhsubq_s32 vmaxq_s32 vminq_s32 vmulq_s32 vornq_s32 vorrq_s32 vpaddq_s32 vpmaxq_s32 vpminq_s32
 vqaddq_s32 vqdmulhq_s32 vqrdmulhq_s32 vqrshlq_s32 vqshlq_s32 vqsubq_s32 vrhaddq_s32 vrshlq_s32 vshlq_s32 vsubq_s32
 vtrn1q_s32 vtrn2q_s32 vuzp1q_s32 vuzp2q_s32 vzip1q_s32 vzip2q_s32;
[#[target_feature] pub fn] [(_: int8x16_t, _: int8x16_t) -> int8x16_t] vabdq_s8 vaddq_s8 vandq_s8 vbicq_s8 veorq_s8
 vhaddq_s8 vhsubq_s8 vmaxq_s8 vminq_s8 vmulq_s8 vornq_s8 vorrq_s8 vpaddq_s8 vpmaxq_s8 vpminq_s8 vqaddq_s8 vqrshlq_s8
 vqshlq_s8 vqsubq_s8 vrhaddq_s8 vrshlq_s8 vshlq_s8 vsubq_s8 vtrn1q_s8 vtrn2q_s8 vuzp1q_s8 vuzp2q_s8 vzip1q_s8 vzip2q_s8;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint16x8_t) -> uint16x8_t] vabdq_u16 vaddq_u16 vandq_u16 vbicq_u16
 vceqq_u16 vcgeq_u16 vcgtq_u16 vcleq_u16 vcltq_u16 veorq_u16 vhaddq_u16 vhsubq_u16 vmaxq_u16 vminq_u16 vmulq_u16
 vornq_u16 vorrq_u16 vpaddq_u16 vpmaxq_u16 vpminq_u16 vqaddq_u16 vqsubq_u16 vrhaddq_u16 vsubq_u16 vtrn1q_u16 vtrn2q_u16
 vtstq_u16 vuzp1q_u16 vuzp2q_u16 vzip1q_u16 vzip2q_u16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint32x4_t) -> uint32x4_t] vabdq_u32 vaddq_u32 vandq_u32 vbicq_u32
 vceqq_u32 vcgeq_u32 vcgtq_u32 vcleq_u32 vcltq_u32 veorq_u32 vhaddq_u32 vhsubq_u32 vmaxq_u32 vminq_u32 vmulq_u32
 vornq_u32 vorrq_u32 vpaddq_u32 vpmaxq_u32 vpminq_u32 vqaddq_u32 vqsubq_u32 vrhaddq_u32 vsha1su1q_u32 vsha256su0q_u32
 vsubq_u32 vtrn1q_u32 vtrn2q_u32 vtstq_u32 vuzp1q_u32 vuzp2q_u32 vzip1q_u32 vzip2q_u32;
[#[target_feature] pub fn] [(_: uint8x16_t, _: uint8x16_t) -> uint8x16_t] vabdq_u8 vaddq_u8 vaesdq_u8 vaeseq_u8
 vandq_u8 vbicq_u8 vceqq_u8 vcgeq_u8 vcgtq_u8 vcleq_u8 vcltq_u8 veorq_u8 vhaddq_u8 vhsubq_u8 vmaxq_u8 vminq_u8 vmulq_u8
 vornq_u8 vorrq_u8 vpaddq_u8 vpmaxq_u8 vpminq_u8 vqaddq_u8 vqsubq_u8 vqtbl1q_u8 vrhaddq_u8 vsubq_u8 vtrn1q_u8 vtrn2q_u8
 vtstq_u8 vuzp1q_u8 vuzp2q_u8 vzip1q_u8 vzip2q_u8;
[#[target_feature] pub fn] [(_: f32, _: f32) -> f32] vabds_f32 vmulxs_f32 vrecpss_f32 vrsqrtss_f32;
[#[target_feature] pub fn] [(_: float32x2_t) -> float32x2_t] vabs_f32 vneg_f32 vrecpe_f32 vrev64_f32 vrnd_f32 vrnda_f32
 vrndi_f32 vrndm_f32 vrndn_f32 vrndp_f32 vrndx_f32 vrsqrte_f32 vsqrt_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> float64x1_t] vabs_f64 vneg_f64 vrecpe_f64 vrnd_f64 vrnda_f64 vrndi_f64
 vrndm_f64 vrndn_f64 vrndp_f64 vrndx_f64 vrsqrte_f64 vsqrt_f64;
[#[target_feature] pub fn] [(_: int16x4_t) -> int16x4_t] vabs_s16 vcls_s16 vclz_s16 vmvn_s16 vneg_s16 vqabs_s16
 vqneg_s16 vrev32_s16 vrev64_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> int32x2_t] vabs_s32 vcls_s32 vclz_s32 vmvn_s32 vneg_s32 vqabs_s32
 vqneg_s32 vrev64_s32;
[#[target_feature] pub fn] [(_: int64x1_t) -> int64x1_t] vabs_s64 vneg_s64 vqabs_s64 vqneg_s64;
[#[target_feature] pub fn] [(_: int8x8_t) -> int8x8_t] vabs_s8 vcls_s8 vclz_s8 vcnt_s8 vmvn_s8 vneg_s8 vqabs_s8
 vqneg_s8 vrbit_s8 vrev16_s8 vrev32_s8 vrev64_s8;
[#[target_feature] pub fn] [(_: i64) -> i64] vabsd_s64 vnegd_s64 vqabsd_s64 vqnegd_s64;
[#[target_feature] pub fn] [(_: float32x4_t) -> float32x4_t] vabsq_f32 vnegq_f32 vrecpeq_f32 vrev64q_f32 vrndaq_f32
 vrndiq_f32 vrndmq_f32 vrndnq_f32 vrndpq_f32 vrndq_f32 vrndxq_f32 vrsqrteq_f32 vsqrtq_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> float64x2_t] vabsq_f64 vnegq_f64 vrecpeq_f64 vrndaq_f64 vrndiq_f64
 vrndmq_f64 vrndnq_f64 vrndpq_f64 vrndq_f64 vrndxq_f64 vrsqrteq_f64 vsqrtq_f64;
[#[target_feature] pub fn] [(_: int16x8_t) -> int16x8_t] vabsq_s16 vclsq_s16 vclzq_s16 vmvnq_s16 vnegq_s16 vqabsq_s16
 vqnegq_s16 vrev32q_s16 vrev64q_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> int32x4_t] vabsq_s32 vclsq_s32 vclzq_s32 vmvnq_s32 vnegq_s32 vqabsq_s32
 vqnegq_s32 vrev64q_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> int64x2_t] vabsq_s64 vnegq_s64 vqabsq_s64 vqnegq_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> int8x16_t] vabsq_s8 vclsq_s8 vclzq_s8 vcntq_s8 vmvnq_s8 vnegq_s8
 vqabsq_s8 vqnegq_s8 vrbitq_s8 vrev16q_s8 vrev32q_s8 vrev64q_s8;
[#[target_feature] pub fn] [(_: poly16x4_t, _: poly16x4_t) -> poly16x4_t] vadd_p16 vtrn1_p16 vtrn2_p16 vuzp1_p16
 vuzp2_p16 vzip1_p16 vzip2_p16;
[#[target_feature] pub fn] [(_: poly64x1_t, _: poly64x1_t) -> poly64x1_t] vadd_p64;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x8_t) -> poly8x8_t] vadd_p8 vmul_p8 vtrn1_p8 vtrn2_p8 vuzp1_p8
 vuzp2_p8 vzip1_p8 vzip2_p8;
[#[target_feature] pub fn] [(_: int64x1_t, _: int64x1_t) -> int64x1_t] vadd_s64 vand_s64 vbic_s64 veor_s64 vorn_s64
 vorr_s64 vqadd_s64 vqrshl_s64 vqshl_s64 vqsub_s64 vrshl_s64 vshl_s64 vsub_s64;
[#[target_feature] pub fn] [(_: uint64x1_t, _: uint64x1_t) -> uint64x1_t] vadd_u64 vand_u64 vbic_u64 vceq_u64 vcge_u64
 vcgt_u64 vcle_u64 vclt_u64 veor_u64 vorn_u64 vorr_u64 vqadd_u64 vqsub_u64 vsub_u64 vtst_u64;
[#[target_feature] pub fn] [(_: i64, _: i64) -> i64] vaddd_s64 vqaddd_s64 vqrshld_s64 vqshld_s64 vqsubd_s64 vrshld_s64
 vshld_s64 vsubd_s64;
[#[target_feature] pub fn] [(_: u64, _: u64) -> u64] vaddd_u64 vceqd_u64 vcged_u64 vcgtd_u64 vcled_u64 vcltd_u64
 vqaddd_u64 vqsubd_u64 vsubd_u64 vtstd_u64;
[#[target_feature] pub fn] [(_: int8x8_t, _: int16x8_t, _: int16x8_t) -> int8x16_t] vaddhn_high_s16 vraddhn_high_s16
 vrsubhn_high_s16 vsubhn_high_s16;
[#[target_feature] pub fn] [(_: int16x4_t, _: int32x4_t, _: int32x4_t) -> int16x8_t] vaddhn_high_s32 vraddhn_high_s32
 vrsubhn_high_s32 vsubhn_high_s32;
[#[target_feature] pub fn] [(_: int32x2_t, _: int64x2_t, _: int64x2_t) -> int32x4_t] vaddhn_high_s64 vraddhn_high_s64
 vrsubhn_high_s64 vsubhn_high_s64;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint16x8_t, _: uint16x8_t) -> uint8x16_t] vaddhn_high_u16
 vraddhn_high_u16 vrsubhn_high_u16 vsubhn_high_u16;
[#[target_feature] pub fn] [(_: uint16x4_t, _: uint32x4_t, _: uint32x4_t) -> uint16x8_t] vaddhn_high_u32
 vraddhn_high_u32 vrsubhn_high_u32 vsubhn_high_u32;
[#[target_feature] pub fn] [(_: uint32x2_t, _: uint64x2_t, _: uint64x2_t) -> uint32x4_t] vaddhn_high_u64
 vraddhn_high_u64 vrsubhn_high_u64 vsubhn_high_u64;
[#[target_feature] pub fn] [(_: int16x8_t, _: int16x8_t) -> int8x8_t] vaddhn_s16 vraddhn_s16 vrsubhn_s16 vsubhn_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: int32x4_t) -> int16x4_t] vaddhn_s32 vraddhn_s32 vrsubhn_s32 vsubhn_s32;
[#[target_feature] pub fn] [(_: int64x2_t, _: int64x2_t) -> int32x2_t] vaddhn_s64 vraddhn_s64 vrsubhn_s64 vsubhn_s64;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint16x8_t) -> uint8x8_t] vaddhn_u16 vraddhn_u16 vrsubhn_u16 vsubhn_u16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint32x4_t) -> uint16x4_t] vaddhn_u32 vraddhn_u32 vrsubhn_u32 vsubhn_u32;
[#[target_feature] pub fn] [(_: uint64x2_t, _: uint64x2_t) -> uint32x2_t] vaddhn_u64 vraddhn_u64 vrsubhn_u64 vsubhn_u64;
[#[target_feature] pub fn] [(_: int16x4_t) -> i32] vaddlv_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> i64] vaddlv_s32;
[#[target_feature] pub fn] [(_: int8x8_t) -> i16] vaddlv_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> u32] vaddlv_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> u64] vaddlv_u32;
[#[target_feature] pub fn] [(_: uint8x8_t) -> u16] vaddlv_u8;
[#[target_feature] pub fn] [(_: int16x8_t) -> i32] vaddlvq_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> i64] vaddlvq_s32;
[#[target_feature] pub fn] [(_: int8x16_t) -> i16] vaddlvq_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> u32] vaddlvq_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> u64] vaddlvq_u32;
[#[target_feature] pub fn] [(_: uint8x16_t) -> u16] vaddlvq_u8;
[#[target_feature] pub fn] [(_: u128, _: u128) -> u128] vaddq_p128;
[#[target_feature] pub fn] [(_: poly16x8_t, _: poly16x8_t) -> poly16x8_t] vaddq_p16 vtrn1q_p16 vtrn2q_p16 vuzp1q_p16
 vuzp2q_p16 vzip1q_p16 vzip2q_p16;
[#[target_feature] pub fn] [(_: poly64x2_t, _: poly64x2_t) -> poly64x2_t] vaddq_p64 vtrn1q_p64 vtrn2q_p64 vuzp1q_p64
 vuzp2q_p64 vzip1q_p64 vzip2q_p64;
[#[target_feature] pub fn] [(_: poly8x16_t, _: poly8x16_t) -> poly8x16_t] vaddq_p8 vmulq_p8 vtrn1q_p8 vtrn2q_p8
 vuzp1q_p8 vuzp2q_p8 vzip1q_p8 vzip2q_p8;
[#[target_feature] pub fn] [(_: int64x2_t, _: int64x2_t) -> int64x2_t] vaddq_s64 vandq_s64 vbicq_s64 veorq_s64
 vornq_s64 vorrq_s64 vpaddq_s64 vqaddq_s64 vqrshlq_s64 vqshlq_s64 vqsubq_s64 vrshlq_s64 vshlq_s64 vsubq_s64 vtrn1q_s64
 vtrn2q_s64 vuzp1q_s64 vuzp2q_s64 vzip1q_s64 vzip2q_s64;
[#[target_feature] pub fn] [(_: uint64x2_t, _: uint64x2_t) -> uint64x2_t] vaddq_u64 vandq_u64 vbicq_u64 vceqq_u64
 vcgeq_u64 vcgtq_u64 vcleq_u64 vcltq_u64 veorq_u64 vornq_u64 vorrq_u64 vpaddq_u64 vqaddq_u64 vqsubq_u64 vrax1q_u64
 vsha512su0q_u64 vsubq_u64 vtrn1q_u64 vtrn2q_u64 vtstq_u64 vuzp1q_u64 vuzp2q_u64 vzip1q_u64 vzip2q_u64;
[#[target_feature] pub fn] [(_: float32x2_t) -> f32] vaddv_f32 vmaxnmv_f32 vmaxv_f32 vminnmv_f32 vminv_f32 vpadds_f32
 vpmaxnms_f32 vpmaxs_f32 vpminnms_f32 vpmins_f32;
[#[target_feature] pub fn] [(_: int16x4_t) -> i16] vaddv_s16 vmaxv_s16 vminv_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> i32] vaddv_s32 vmaxv_s32 vminv_s32;
[#[target_feature] pub fn] [(_: int8x8_t) -> i8] vaddv_s8 vmaxv_s8 vminv_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> u16] vaddv_u16 vmaxv_u16 vminv_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> u32] vaddv_u32 vmaxv_u32 vminv_u32;
[#[target_feature] pub fn] [(_: uint8x8_t) -> u8] vaddv_u8 vmaxv_u8 vminv_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> f32] vaddvq_f32 vmaxnmvq_f32 vmaxvq_f32 vminnmvq_f32 vminvq_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> f64] vaddvq_f64 vmaxnmvq_f64 vmaxvq_f64 vminnmvq_f64 vminvq_f64
 vpaddd_f64 vpmaxnmqd_f64 vpmaxqd_f64 vpminnmqd_f64 vpminqd_f64;
[#[target_feature] pub fn] [(_: int16x8_t) -> i16] vaddvq_s16 vmaxvq_s16 vminvq_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> i32] vaddvq_s32 vmaxvq_s32 vminvq_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> i64] vaddvq_s64 vpaddd_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> i8] vaddvq_s8 vmaxvq_s8 vminvq_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> u16] vaddvq_u16 vmaxvq_u16 vminvq_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> u32] vaddvq_u32 vmaxvq_u32 vminvq_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> u64] vaddvq_u64 vpaddd_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> u8] vaddvq_u8 vmaxvq_u8 vminvq_u8;
[#[target_feature] pub fn] [(_: int32x4_t, _: int16x8_t) -> int32x4_t] vaddw_high_s16 vpadalq_s16 vsubw_high_s16;
[#[target_feature] pub fn] [(_: int64x2_t, _: int32x4_t) -> int64x2_t] vaddw_high_s32 vpadalq_s32 vsubw_high_s32;
[#[target_feature] pub fn] [(_: int16x8_t, _: int8x16_t) -> int16x8_t] vaddw_high_s8 vpadalq_s8 vsubw_high_s8;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint16x8_t) -> uint32x4_t] vaddw_high_u16 vpadalq_u16 vsubw_high_u16;
[#[target_feature] pub fn] [(_: uint64x2_t, _: uint32x4_t) -> uint64x2_t] vaddw_high_u32 vpadalq_u32 vsubw_high_u32;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint8x16_t) -> uint16x8_t] vaddw_high_u8 vpadalq_u8 vsubw_high_u8;
[#[target_feature] pub fn] [(_: int32x4_t, _: int16x4_t) -> int32x4_t] vaddw_s16 vsubw_s16;
[#[target_feature] pub fn] [(_: int64x2_t, _: int32x2_t) -> int64x2_t] vaddw_s32 vsubw_s32;
[#[target_feature] pub fn] [(_: int16x8_t, _: int8x8_t) -> int16x8_t] vaddw_s8 vsubw_s8;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint16x4_t) -> uint32x4_t] vaddw_u16 vsubw_u16;
[#[target_feature] pub fn] [(_: uint64x2_t, _: uint32x2_t) -> uint64x2_t] vaddw_u32 vsubw_u32;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint8x8_t) -> uint16x8_t] vaddw_u8 vsubw_u8;
[#[target_feature] pub fn] [(_: uint8x16_t) -> uint8x16_t] vaesimcq_u8 vaesmcq_u8 vceqzq_u8 vclzq_u8 vcntq_u8 vmvnq_u8
 vrbitq_u8 vrev16q_u8 vrev32q_u8 vrev64q_u8;
[#[target_feature] pub fn] [(_: int64x2_t, _: int64x2_t, _: int64x2_t) -> int64x2_t] vbcaxq_s64 veor3q_s64;
[#[target_feature] pub fn] [(_: uint64x2_t, _: uint64x2_t, _: uint64x2_t) -> uint64x2_t] vbcaxq_u64 vbslq_u64
 veor3q_u64 vsha512h2q_u64 vsha512hq_u64 vsha512su1q_u64;
[#[target_feature] pub fn] [(_: uint32x2_t, _: float32x2_t, _: float32x2_t) -> float32x2_t] vbsl_f32;
[#[target_feature] pub fn] [(_: uint64x1_t, _: float64x1_t, _: float64x1_t) -> float64x1_t] vbsl_f64;
[#[target_feature] pub fn] [(_: uint16x4_t, _: poly16x4_t, _: poly16x4_t) -> poly16x4_t] vbsl_p16;
[#[target_feature] pub fn] [(_: poly64x1_t, _: poly64x1_t, _: poly64x1_t) -> poly64x1_t] vbsl_p64;
[#[target_feature] pub fn] [(_: uint8x8_t, _: poly8x8_t, _: poly8x8_t) -> poly8x8_t] vbsl_p8;
[#[target_feature] pub fn] [(_: uint16x4_t, _: int16x4_t, _: int16x4_t) -> int16x4_t] vbsl_s16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: int32x2_t, _: int32x2_t) -> int32x2_t] vbsl_s32;
[#[target_feature] pub fn] [(_: uint64x1_t, _: int64x1_t, _: int64x1_t) -> int64x1_t] vbsl_s64;
[#[target_feature] pub fn] [(_: uint8x8_t, _: int8x8_t, _: int8x8_t) -> int8x8_t] vbsl_s8;
[#[target_feature] pub fn] [(_: uint64x1_t, _: uint64x1_t, _: uint64x1_t) -> uint64x1_t] vbsl_u64;
[#[target_feature] pub fn] [(_: uint32x4_t, _: float32x4_t, _: float32x4_t) -> float32x4_t] vbslq_f32;
[#[target_feature] pub fn] [(_: uint64x2_t, _: float64x2_t, _: float64x2_t) -> float64x2_t] vbslq_f64;
[#[target_feature] pub fn] [(_: uint16x8_t, _: poly16x8_t, _: poly16x8_t) -> poly16x8_t] vbslq_p16;
[#[target_feature] pub fn] [(_: poly64x2_t, _: poly64x2_t, _: poly64x2_t) -> poly64x2_t] vbslq_p64;
[#[target_feature] pub fn] [(_: uint8x16_t, _: poly8x16_t, _: poly8x16_t) -> poly8x16_t] vbslq_p8;
[#[target_feature] pub fn] [(_: uint16x8_t, _: int16x8_t, _: int16x8_t) -> int16x8_t] vbslq_s16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: int32x4_t, _: int32x4_t) -> int32x4_t] vbslq_s32;
[#[target_feature] pub fn] [(_: uint64x2_t, _: int64x2_t, _: int64x2_t) -> int64x2_t] vbslq_s64;
[#[target_feature] pub fn] [(_: uint8x16_t, _: int8x16_t, _: int8x16_t) -> int8x16_t] vbslq_s8;
[#[target_feature] pub fn] [(_: float32x2_t, _: float32x2_t) -> uint32x2_t] vcage_f32 vcagt_f32 vcale_f32 vcalt_f32
 vceq_f32 vcge_f32 vcgt_f32 vcle_f32 vclt_f32;
[#[target_feature] pub fn] [(_: float64x1_t, _: float64x1_t) -> uint64x1_t] vcage_f64 vcagt_f64 vcale_f64 vcalt_f64
 vceq_f64 vcge_f64 vcgt_f64 vcle_f64 vclt_f64;
[#[target_feature] pub fn] [(_: f64, _: f64) -> u64] vcaged_f64 vcagtd_f64 vcaled_f64 vcaltd_f64 vceqd_f64 vcged_f64
 vcgtd_f64 vcled_f64 vcltd_f64;
[#[target_feature] pub fn] [(_: float32x4_t, _: float32x4_t) -> uint32x4_t] vcageq_f32 vcagtq_f32 vcaleq_f32 vcaltq_f32
 vceqq_f32 vcgeq_f32 vcgtq_f32 vcleq_f32 vcltq_f32;
[#[target_feature] pub fn] [(_: float64x2_t, _: float64x2_t) -> uint64x2_t] vcageq_f64 vcagtq_f64 vcaleq_f64 vcaltq_f64
 vceqq_f64 vcgeq_f64 vcgtq_f64 vcleq_f64 vcltq_f64;
[#[target_feature] pub fn] [(_: f32, _: f32) -> u32] vcages_f32 vcagts_f32 vcales_f32 vcalts_f32 vceqs_f32 vcges_f32
 vcgts_f32 vcles_f32 vclts_f32;
[#[target_feature] pub fn] [(_: poly64x1_t, _: poly64x1_t) -> uint64x1_t] vceq_p64 vtst_p64;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x8_t) -> uint8x8_t] vceq_p8 vtst_p8;
[#[target_feature] pub fn] [(_: int16x4_t, _: int16x4_t) -> uint16x4_t] vceq_s16 vcge_s16 vcgt_s16 vcle_s16 vclt_s16
 vtst_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: int32x2_t) -> uint32x2_t] vceq_s32 vcge_s32 vcgt_s32 vcle_s32 vclt_s32
 vtst_s32;
[#[target_feature] pub fn] [(_: int64x1_t, _: int64x1_t) -> uint64x1_t] vceq_s64 vcge_s64 vcgt_s64 vcle_s64 vclt_s64
 vtst_s64;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x8_t) -> uint8x8_t] vceq_s8 vcge_s8 vcgt_s8 vcle_s8 vclt_s8 vtst_s8;
[#[target_feature] pub fn] [(_: i64, _: i64) -> u64] vceqd_s64 vcged_s64 vcgtd_s64 vcled_s64 vcltd_s64 vtstd_s64;
[#[target_feature] pub fn] [(_: poly64x2_t, _: poly64x2_t) -> uint64x2_t] vceqq_p64 vtstq_p64;
[#[target_feature] pub fn] [(_: poly8x16_t, _: poly8x16_t) -> uint8x16_t] vceqq_p8 vtstq_p8;
[#[target_feature] pub fn] [(_: int16x8_t, _: int16x8_t) -> uint16x8_t] vceqq_s16 vcgeq_s16 vcgtq_s16 vcleq_s16
 vcltq_s16 vtstq_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: int32x4_t) -> uint32x4_t] vceqq_s32 vcgeq_s32 vcgtq_s32 vcleq_s32
 vcltq_s32 vtstq_s32;
[#[target_feature] pub fn] [(_: int64x2_t, _: int64x2_t) -> uint64x2_t] vceqq_s64 vcgeq_s64 vcgtq_s64 vcleq_s64
 vcltq_s64 vtstq_s64;
[#[target_feature] pub fn] [(_: int8x16_t, _: int8x16_t) -> uint8x16_t] vceqq_s8 vcgeq_s8 vcgtq_s8 vcleq_s8 vcltq_s8
 vtstq_s8;
[#[target_feature] pub fn] [(_: float32x2_t) -> uint32x2_t] vceqz_f32 vcgez_f32 vcgtz_f32 vclez_f32 vcltz_f32
 vcvt_u32_f32 vcvta_u32_f32 vcvtm_u32_f32 vcvtn_u32_f32 vcvtp_u32_f32 vreinterpret_u32_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> uint64x1_t] vceqz_f64 vcgez_f64 vcgtz_f64 vclez_f64 vcltz_f64
 vcvt_u64_f64 vcvta_u64_f64 vcvtm_u64_f64 vcvtn_u64_f64 vcvtp_u64_f64 vreinterpret_u64_f64;
[#[target_feature] pub fn] [(_: poly64x1_t) -> uint64x1_t] vceqz_p64 vreinterpret_u64_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> uint8x8_t] vceqz_p8 vreinterpret_u8_p8;
[#[target_feature] pub fn] [(_: int16x4_t) -> uint16x4_t] vceqz_s16 vcgez_s16 vcgtz_s16 vclez_s16 vcltz_s16
 vreinterpret_u16_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> uint32x2_t] vceqz_s32 vcgez_s32 vcgtz_s32 vclez_s32 vcltz_s32
 vreinterpret_u32_s32;
[#[target_feature] pub fn] [(_: int64x1_t) -> uint64x1_t] vceqz_s64 vcgez_s64 vcgtz_s64 vclez_s64 vcltz_s64
 vreinterpret_u64_s64;
[#[target_feature] pub fn] [(_: int8x8_t) -> uint8x8_t] vceqz_s8 vcgez_s8 vcgtz_s8 vclez_s8 vcltz_s8 vreinterpret_u8_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> uint16x4_t] vceqz_u16 vclz_u16 vmvn_u16 vrev32_u16 vrev64_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> uint32x2_t] vceqz_u32 vclz_u32 vmvn_u32 vrecpe_u32 vrev64_u32
 vrsqrte_u32;
[#[target_feature] pub fn] [(_: uint64x1_t) -> uint64x1_t] vceqz_u64;
[#[target_feature] pub fn] [(_: uint8x8_t) -> uint8x8_t] vceqz_u8 vclz_u8 vcnt_u8 vmvn_u8 vrbit_u8 vrev16_u8 vrev32_u8
 vrev64_u8;
[#[target_feature] pub fn] [(_: f64) -> u64] vceqzd_f64 vcgezd_f64 vcgtzd_f64 vclezd_f64 vcltzd_f64 vcvtad_u64_f64
 vcvtd_u64_f64 vcvtmd_u64_f64 vcvtnd_u64_f64 vcvtpd_u64_f64;
[#[target_feature] pub fn] [(_: i64) -> u64] vceqzd_s64 vcgezd_s64 vcgtzd_s64 vclezd_s64 vcltzd_s64;
[#[target_feature] pub fn] [(_: u64) -> u64] vceqzd_u64;
[#[target_feature] pub fn] [(_: float32x4_t) -> uint32x4_t] vceqzq_f32 vcgezq_f32 vcgtzq_f32 vclezq_f32 vcltzq_f32
 vcvtaq_u32_f32 vcvtmq_u32_f32 vcvtnq_u32_f32 vcvtpq_u32_f32 vcvtq_u32_f32 vreinterpretq_u32_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> uint64x2_t] vceqzq_f64 vcgezq_f64 vcgtzq_f64 vclezq_f64 vcltzq_f64
 vcvtaq_u64_f64 vcvtmq_u64_f64 vcvtnq_u64_f64 vcvtpq_u64_f64 vcvtq_u64_f64 vreinterpretq_u64_f64;
[#[target_feature] pub fn] [(_: poly64x2_t) -> uint64x2_t] vceqzq_p64 vreinterpretq_u64_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> uint8x16_t] vceqzq_p8 vreinterpretq_u8_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> uint16x8_t] vceqzq_s16 vcgezq_s16 vcgtzq_s16 vclezq_s16 vcltzq_s16
 vreinterpretq_u16_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> uint32x4_t] vceqzq_s32 vcgezq_s32 vcgtzq_s32 vclezq_s32 vcltzq_s32
 vreinterpretq_u32_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> uint64x2_t] vceqzq_s64 vcgezq_s64 vcgtzq_s64 vclezq_s64 vcltzq_s64
 vreinterpretq_u64_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> uint8x16_t] vceqzq_s8 vcgezq_s8 vcgtzq_s8 vclezq_s8 vcltzq_s8
 vreinterpretq_u8_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> uint16x8_t] vceqzq_u16 vclzq_u16 vmvnq_u16 vrev32q_u16 vrev64q_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> uint32x4_t] vceqzq_u32 vclzq_u32 vmvnq_u32 vrecpeq_u32 vrev64q_u32
 vrsqrteq_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> uint64x2_t] vceqzq_u64;
[#[target_feature] pub fn] [(_: f32) -> u32] vceqzs_f32 vcgezs_f32 vcgtzs_f32 vclezs_f32 vcltzs_f32 vcvtas_u32_f32
 vcvtms_u32_f32 vcvtns_u32_f32 vcvtps_u32_f32 vcvts_u32_f32;
[#[target_feature] pub fn] [(_: uint16x4_t) -> int16x4_t] vcls_u16 vreinterpret_s16_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> int32x2_t] vcls_u32 vreinterpret_s32_u32;
[#[target_feature] pub fn] [(_: uint8x8_t) -> int8x8_t] vcls_u8 vreinterpret_s8_u8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> int16x8_t] vclsq_u16 vreinterpretq_s16_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> int32x4_t] vclsq_u32 vreinterpretq_s32_u32;
[#[target_feature] pub fn] [(_: uint8x16_t) -> int8x16_t] vclsq_u8 vreinterpretq_s8_u8;
[#[target_feature] pub fn] [(_: poly8x8_t) -> poly8x8_t] vcnt_p8 vmvn_p8 vrbit_p8 vrev16_p8 vrev32_p8 vrev64_p8;
[#[target_feature] pub fn] [(_: poly8x16_t) -> poly8x16_t] vcntq_p8 vmvnq_p8 vrbitq_p8 vrev16q_p8 vrev32q_p8 vrev64q_p8;
[#[target_feature] pub fn] [(_: float32x2_t, _: float32x2_t) -> float32x4_t] vcombine_f32;
[#[target_feature] pub fn] [(_: float64x1_t, _: float64x1_t) -> float64x2_t] vcombine_f64;
[#[target_feature] pub fn] [(_: poly16x4_t, _: poly16x4_t) -> poly16x8_t] vcombine_p16;
[#[target_feature] pub fn] [(_: poly64x1_t, _: poly64x1_t) -> poly64x2_t] vcombine_p64;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x8_t) -> poly8x16_t] vcombine_p8;
[#[target_feature] pub fn] [(_: int16x4_t, _: int16x4_t) -> int16x8_t] vcombine_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: int32x2_t) -> int32x4_t] vcombine_s32;
[#[target_feature] pub fn] [(_: int64x1_t, _: int64x1_t) -> int64x2_t] vcombine_s64;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x8_t) -> int8x16_t] vcombine_s8;
[#[target_feature] pub fn] [(_: uint16x4_t, _: uint16x4_t) -> uint16x8_t] vcombine_u16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: uint32x2_t) -> uint32x4_t] vcombine_u32;
[#[target_feature] pub fn] [(_: uint64x1_t, _: uint64x1_t) -> uint64x2_t] vcombine_u64;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x8_t) -> uint8x16_t] vcombine_u8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: float32x2_t, _: float32x2_t) -> float32x2_t]
 vcopy_lane_f32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: float64x1_t, _: float64x1_t) -> float64x1_t]
 vcopy_lane_f64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly16x4_t, _: poly16x4_t) -> poly16x4_t]
 vcopy_lane_p16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly64x1_t, _: poly64x1_t) -> poly64x1_t]
 vcopy_lane_p64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly8x8_t, _: poly8x8_t) -> poly8x8_t]
 vcopy_lane_p8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int16x4_t, _: int16x4_t) -> int16x4_t]
 vcopy_lane_s16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int32x2_t, _: int32x2_t) -> int32x2_t]
 vcopy_lane_s32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int64x1_t, _: int64x1_t) -> int64x1_t]
 vcopy_lane_s64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int8x8_t, _: int8x8_t) -> int8x8_t]
 vcopy_lane_s8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint16x4_t, _: uint16x4_t) -> uint16x4_t]
 vcopy_lane_u16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint32x2_t, _: uint32x2_t) -> uint32x2_t]
 vcopy_lane_u32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint64x1_t, _: uint64x1_t) -> uint64x1_t]
 vcopy_lane_u64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint8x8_t, _: uint8x8_t) -> uint8x8_t]
 vcopy_lane_u8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: float32x2_t, _: float32x4_t) -> float32x2_t]
 vcopy_laneq_f32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: float64x1_t, _: float64x2_t) -> float64x1_t]
 vcopy_laneq_f64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly16x4_t, _: poly16x8_t) -> poly16x4_t]
 vcopy_laneq_p16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly64x1_t, _: poly64x2_t) -> poly64x1_t]
 vcopy_laneq_p64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly8x8_t, _: poly8x16_t) -> poly8x8_t]
 vcopy_laneq_p8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int16x4_t, _: int16x8_t) -> int16x4_t]
 vcopy_laneq_s16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int32x2_t, _: int32x4_t) -> int32x2_t]
 vcopy_laneq_s32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int64x1_t, _: int64x2_t) -> int64x1_t]
 vcopy_laneq_s64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int8x8_t, _: int8x16_t) -> int8x8_t]
 vcopy_laneq_s8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint16x4_t, _: uint16x8_t) -> uint16x4_t]
 vcopy_laneq_u16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint32x2_t, _: uint32x4_t) -> uint32x2_t]
 vcopy_laneq_u32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint64x1_t, _: uint64x2_t) -> uint64x1_t]
 vcopy_laneq_u64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint8x8_t, _: uint8x16_t) -> uint8x8_t]
 vcopy_laneq_u8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: float32x4_t, _: float32x2_t) -> float32x4_t]
 vcopyq_lane_f32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: float64x2_t, _: float64x1_t) -> float64x2_t]
 vcopyq_lane_f64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly16x8_t, _: poly16x4_t) -> poly16x8_t]
 vcopyq_lane_p16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly64x2_t, _: poly64x1_t) -> poly64x2_t]
 vcopyq_lane_p64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly8x16_t, _: poly8x8_t) -> poly8x16_t]
 vcopyq_lane_p8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int16x8_t, _: int16x4_t) -> int16x8_t]
 vcopyq_lane_s16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int32x4_t, _: int32x2_t) -> int32x4_t]
 vcopyq_lane_s32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int64x2_t, _: int64x1_t) -> int64x2_t]
 vcopyq_lane_s64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int8x16_t, _: int8x8_t) -> int8x16_t]
 vcopyq_lane_s8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint16x8_t, _: uint16x4_t) -> uint16x8_t]
 vcopyq_lane_u16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint32x4_t, _: uint32x2_t) -> uint32x4_t]
 vcopyq_lane_u32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint64x2_t, _: uint64x1_t) -> uint64x2_t]
 vcopyq_lane_u64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint8x16_t, _: uint8x8_t) -> uint8x16_t]
 vcopyq_lane_u8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: float32x4_t, _: float32x4_t) -> float32x4_t]
 vcopyq_laneq_f32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: float64x2_t, _: float64x2_t) -> float64x2_t]
 vcopyq_laneq_f64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly16x8_t, _: poly16x8_t) -> poly16x8_t]
 vcopyq_laneq_p16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly64x2_t, _: poly64x2_t) -> poly64x2_t]
 vcopyq_laneq_p64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: poly8x16_t, _: poly8x16_t) -> poly8x16_t]
 vcopyq_laneq_p8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int16x8_t, _: int16x8_t) -> int16x8_t]
 vcopyq_laneq_s16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int32x4_t, _: int32x4_t) -> int32x4_t]
 vcopyq_laneq_s32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int64x2_t, _: int64x2_t) -> int64x2_t]
 vcopyq_laneq_s64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: int8x16_t, _: int8x16_t) -> int8x16_t]
 vcopyq_laneq_s8;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint16x8_t, _: uint16x8_t) -> uint16x8_t]
 vcopyq_laneq_u16;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint32x4_t, _: uint32x4_t) -> uint32x4_t]
 vcopyq_laneq_u32;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint64x2_t, _: uint64x2_t) -> uint64x2_t]
 vcopyq_laneq_u64;
[#[target_feature] #[const_arguments(1 3)] pub fn] [<const C0: i32, const C1: i32>(_: uint8x16_t, _: uint8x16_t) -> uint8x16_t]
 vcopyq_laneq_u8;
[#[target_feature] pub fn] [(_: u64) -> float32x2_t] vcreate_f32;
[#[target_feature] pub fn] [(_: u64) -> float64x1_t] vcreate_f64;
[#[target_feature] pub fn] [(_: u64) -> poly16x4_t] vcreate_p16;
[#[target_feature] pub fn] [(_: u64) -> poly64x1_t] vcreate_p64 vdup_n_p64 vmov_n_p64;
[#[target_feature] pub fn] [(_: u64) -> poly8x8_t] vcreate_p8;
[#[target_feature] pub fn] [(_: u64) -> int16x4_t] vcreate_s16;
[#[target_feature] pub fn] [(_: u64) -> int32x2_t] vcreate_s32;
[#[target_feature] pub fn] [(_: u64) -> int64x1_t] vcreate_s64;
[#[target_feature] pub fn] [(_: u64) -> int8x8_t] vcreate_s8;
[#[target_feature] pub fn] [(_: u64) -> uint16x4_t] vcreate_u16;
[#[target_feature] pub fn] [(_: u64) -> uint32x2_t] vcreate_u32;
[#[target_feature] pub fn] [(_: u64) -> uint64x1_t] vcreate_u64 vdup_n_u64 vmov_n_u64;
[#[target_feature] pub fn] [(_: u64) -> uint8x8_t] vcreate_u8;
[#[target_feature] pub fn] [(_: float64x2_t) -> float32x2_t] vcvt_f32_f64 vcvtx_f32_f64;
[#[target_feature] pub fn] [(_: int32x2_t) -> float32x2_t] vcvt_f32_s32 vreinterpret_f32_s32;
[#[target_feature] pub fn] [(_: uint32x2_t) -> float32x2_t] vcvt_f32_u32 vreinterpret_f32_u32;
[#[target_feature] pub fn] [(_: float32x2_t) -> float64x2_t] vcvt_f64_f32;
[#[target_feature] pub fn] [(_: int64x1_t) -> float64x1_t] vcvt_f64_s64 vreinterpret_f64_s64;
[#[target_feature] pub fn] [(_: uint64x1_t) -> float64x1_t] vcvt_f64_u64 vreinterpret_f64_u64;
[#[target_feature] pub fn] [(_: float32x2_t, _: float64x2_t) -> float32x4_t] vcvt_high_f32_f64 vcvtx_high_f32_f64;
[#[target_feature] pub fn] [(_: float32x4_t) -> float64x2_t] vcvt_high_f64_f32 vreinterpretq_f64_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x2_t) -> float32x2_t] vcvt_n_f32_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x2_t) -> float32x2_t] vcvt_n_f32_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x1_t) -> float64x1_t] vcvt_n_f64_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint64x1_t) -> float64x1_t] vcvt_n_f64_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x2_t) -> int32x2_t] vcvt_n_s32_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x1_t) -> int64x1_t] vcvt_n_s64_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x2_t) -> uint32x2_t] vcvt_n_u32_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x1_t) -> uint64x1_t] vcvt_n_u64_f64;
[#[target_feature] pub fn] [(_: float32x2_t) -> int32x2_t] vcvt_s32_f32 vcvta_s32_f32 vcvtm_s32_f32 vcvtn_s32_f32
 vcvtp_s32_f32 vreinterpret_s32_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> int64x1_t] vcvt_s64_f64 vcvta_s64_f64 vcvtm_s64_f64 vcvtn_s64_f64
 vcvtp_s64_f64 vreinterpret_s64_f64;
[#[target_feature] pub fn] [(_: f64) -> i64] vcvtad_s64_f64 vcvtd_s64_f64 vcvtmd_s64_f64 vcvtnd_s64_f64 vcvtpd_s64_f64;
[#[target_feature] pub fn] [(_: float32x4_t) -> int32x4_t] vcvtaq_s32_f32 vcvtmq_s32_f32 vcvtnq_s32_f32 vcvtpq_s32_f32
 vcvtq_s32_f32 vreinterpretq_s32_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> int64x2_t] vcvtaq_s64_f64 vcvtmq_s64_f64 vcvtnq_s64_f64 vcvtpq_s64_f64
 vcvtq_s64_f64 vreinterpretq_s64_f64;
[#[target_feature] pub fn] [(_: f32) -> i32] vcvtas_s32_f32 vcvtms_s32_f32 vcvtns_s32_f32 vcvtps_s32_f32 vcvts_s32_f32;
[#[target_feature] pub fn] [(_: i64) -> f64] vcvtd_f64_s64;
[#[target_feature] pub fn] [(_: u64) -> f64] vcvtd_f64_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i64) -> f64] vcvtd_n_f64_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: u64) -> f64] vcvtd_n_f64_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: f64) -> i64] vcvtd_n_s64_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: f64) -> u64] vcvtd_n_u64_f64;
[#[target_feature] pub fn] [(_: int32x4_t) -> float32x4_t] vcvtq_f32_s32 vreinterpretq_f32_s32;
[#[target_feature] pub fn] [(_: uint32x4_t) -> float32x4_t] vcvtq_f32_u32 vreinterpretq_f32_u32;
[#[target_feature] pub fn] [(_: int64x2_t) -> float64x2_t] vcvtq_f64_s64 vreinterpretq_f64_s64;
[#[target_feature] pub fn] [(_: uint64x2_t) -> float64x2_t] vcvtq_f64_u64 vreinterpretq_f64_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x4_t) -> float32x4_t] vcvtq_n_f32_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x4_t) -> float32x4_t] vcvtq_n_f32_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x2_t) -> float64x2_t] vcvtq_n_f64_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint64x2_t) -> float64x2_t] vcvtq_n_f64_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x4_t) -> int32x4_t] vcvtq_n_s32_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x2_t) -> int64x2_t] vcvtq_n_s64_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x4_t) -> uint32x4_t] vcvtq_n_u32_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x2_t) -> uint64x2_t] vcvtq_n_u64_f64;
[#[target_feature] pub fn] [(_: i32) -> f32] vcvts_f32_s32;
[#[target_feature] pub fn] [(_: u32) -> f32] vcvts_f32_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i32) -> f32] vcvts_n_f32_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: u32) -> f32] vcvts_n_f32_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: f32) -> i32] vcvts_n_s32_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: f32) -> u32] vcvts_n_u32_f32;
[#[target_feature] pub fn] [(_: f64) -> f32] vcvtxd_f32_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x2_t) -> float32x2_t] vdup_lane_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x1_t) -> float64x1_t] vdup_lane_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly16x4_t) -> poly16x4_t] vdup_lane_p16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly64x1_t) -> poly64x1_t] vdup_lane_p64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly8x8_t) -> poly8x8_t] vdup_lane_p8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x4_t) -> int16x4_t] vdup_lane_s16 vqshl_n_s16
 vrshr_n_s16 vshl_n_s16 vshr_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x2_t) -> int32x2_t] vdup_lane_s32 vqshl_n_s32
 vrshr_n_s32 vshl_n_s32 vshr_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x1_t) -> int64x1_t] vdup_lane_s64 vqshl_n_s64
 vrshr_n_s64 vshl_n_s64 vshr_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x8_t) -> int8x8_t] vdup_lane_s8 vqshl_n_s8
 vrshr_n_s8 vshl_n_s8 vshr_n_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint16x4_t) -> uint16x4_t] vdup_lane_u16
 vqshl_n_u16 vrshr_n_u16 vshl_n_u16 vshr_n_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x2_t) -> uint32x2_t] vdup_lane_u32
 vqshl_n_u32 vrshr_n_u32 vshl_n_u32 vshr_n_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint64x1_t) -> uint64x1_t] vdup_lane_u64
 vqshl_n_u64 vrshr_n_u64 vshl_n_u64 vshr_n_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint8x8_t) -> uint8x8_t] vdup_lane_u8 vqshl_n_u8
 vrshr_n_u8 vshl_n_u8 vshr_n_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x4_t) -> float32x2_t] vdup_laneq_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x2_t) -> float64x1_t] vdup_laneq_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly16x8_t) -> poly16x4_t] vdup_laneq_p16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly64x2_t) -> poly64x1_t] vdup_laneq_p64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly8x16_t) -> poly8x8_t] vdup_laneq_p8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x8_t) -> int16x4_t] vdup_laneq_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x4_t) -> int32x2_t] vdup_laneq_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x2_t) -> int64x1_t] vdup_laneq_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x16_t) -> int8x8_t] vdup_laneq_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint16x8_t) -> uint16x4_t] vdup_laneq_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x4_t) -> uint32x2_t] vdup_laneq_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint64x2_t) -> uint64x1_t] vdup_laneq_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint8x16_t) -> uint8x8_t] vdup_laneq_u8;
[#[target_feature] pub fn] [(_: f32) -> float32x2_t] vdup_n_f32 vmov_n_f32;
[#[target_feature] pub fn] [(_: f64) -> float64x1_t] vdup_n_f64 vmov_n_f64;
[#[target_feature] pub fn] [(_: u16) -> poly16x4_t] vdup_n_p16 vmov_n_p16;
[#[target_feature] pub fn] [(_: u8) -> poly8x8_t] vdup_n_p8 vmov_n_p8;
[#[target_feature] pub fn] [(_: i16) -> int16x4_t] vdup_n_s16 vmov_n_s16;
[#[target_feature] pub fn] [(_: i32) -> int32x2_t] vdup_n_s32 vmov_n_s32;
[#[target_feature] pub fn] [(_: i64) -> int64x1_t] vdup_n_s64 vmov_n_s64;
[#[target_feature] pub fn] [(_: i8) -> int8x8_t] vdup_n_s8 vmov_n_s8;
[#[target_feature] pub fn] [(_: u16) -> uint16x4_t] vdup_n_u16 vmov_n_u16;
[#[target_feature] pub fn] [(_: u32) -> uint32x2_t] vdup_n_u32 vmov_n_u32;
[#[target_feature] pub fn] [(_: u8) -> uint8x8_t] vdup_n_u8 vmov_n_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly8x8_t) -> u8] vdupb_lane_p8 vget_lane_p8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x8_t) -> i8] vdupb_lane_s8 vget_lane_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint8x8_t) -> u8] vdupb_lane_u8 vget_lane_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly8x16_t) -> u8] vdupb_laneq_p8 vgetq_lane_p8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x16_t) -> i8] vdupb_laneq_s8 vgetq_lane_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint8x16_t) -> u8] vdupb_laneq_u8 vgetq_lane_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x1_t) -> f64] vdupd_lane_f64 vget_lane_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x1_t) -> i64] vdupd_lane_s64 vget_lane_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint64x1_t) -> u64] vdupd_lane_u64 vget_lane_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x2_t) -> f64] vdupd_laneq_f64
 vgetq_lane_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x2_t) -> i64] vdupd_laneq_s64 vgetq_lane_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint64x2_t) -> u64] vdupd_laneq_u64 vgetq_lane_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly16x4_t) -> u16] vduph_lane_p16 vget_lane_p16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x4_t) -> i16] vduph_lane_s16 vget_lane_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint16x4_t) -> u16] vduph_lane_u16 vget_lane_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly16x8_t) -> u16] vduph_laneq_p16 vgetq_lane_p16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x8_t) -> i16] vduph_laneq_s16 vgetq_lane_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint16x8_t) -> u16] vduph_laneq_u16 vgetq_lane_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x2_t) -> float32x4_t] vdupq_lane_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x1_t) -> float64x2_t] vdupq_lane_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly16x4_t) -> poly16x8_t] vdupq_lane_p16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly64x1_t) -> poly64x2_t] vdupq_lane_p64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly8x8_t) -> poly8x16_t] vdupq_lane_p8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x4_t) -> int16x8_t] vdupq_lane_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x2_t) -> int32x4_t] vdupq_lane_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x1_t) -> int64x2_t] vdupq_lane_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x8_t) -> int8x16_t] vdupq_lane_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint16x4_t) -> uint16x8_t] vdupq_lane_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x2_t) -> uint32x4_t] vdupq_lane_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint64x1_t) -> uint64x2_t] vdupq_lane_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint8x8_t) -> uint8x16_t] vdupq_lane_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x4_t) -> float32x4_t] vdupq_laneq_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float64x2_t) -> float64x2_t] vdupq_laneq_f64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly16x8_t) -> poly16x8_t] vdupq_laneq_p16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly64x2_t) -> poly64x2_t] vdupq_laneq_p64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly8x16_t) -> poly8x16_t] vdupq_laneq_p8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x8_t) -> int16x8_t] vdupq_laneq_s16
 vqshlq_n_s16 vrshrq_n_s16 vshlq_n_s16 vshrq_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x4_t) -> int32x4_t] vdupq_laneq_s32
 vqshlq_n_s32 vrshrq_n_s32 vshlq_n_s32 vshrq_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x2_t) -> int64x2_t] vdupq_laneq_s64
 vqshlq_n_s64 vrshrq_n_s64 vshlq_n_s64 vshrq_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x16_t) -> int8x16_t] vdupq_laneq_s8
 vqshlq_n_s8 vrshrq_n_s8 vshlq_n_s8 vshrq_n_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint16x8_t) -> uint16x8_t] vdupq_laneq_u16
 vqshlq_n_u16 vrshrq_n_u16 vshlq_n_u16 vshrq_n_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x4_t) -> uint32x4_t] vdupq_laneq_u32
 vqshlq_n_u32 vrshrq_n_u32 vshlq_n_u32 vshrq_n_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint64x2_t) -> uint64x2_t] vdupq_laneq_u64
 vqshlq_n_u64 vrshrq_n_u64 vshlq_n_u64 vshrq_n_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint8x16_t) -> uint8x16_t] vdupq_laneq_u8
 vqshlq_n_u8 vrshrq_n_u8 vshlq_n_u8 vshrq_n_u8;
[#[target_feature] pub fn] [(_: f32) -> float32x4_t] vdupq_n_f32 vmovq_n_f32;
[#[target_feature] pub fn] [(_: f64) -> float64x2_t] vdupq_n_f64 vmovq_n_f64;
[#[target_feature] pub fn] [(_: u16) -> poly16x8_t] vdupq_n_p16 vmovq_n_p16;
[#[target_feature] pub fn] [(_: u64) -> poly64x2_t] vdupq_n_p64 vmovq_n_p64;
[#[target_feature] pub fn] [(_: u8) -> poly8x16_t] vdupq_n_p8 vmovq_n_p8;
[#[target_feature] pub fn] [(_: i16) -> int16x8_t] vdupq_n_s16 vmovq_n_s16;
[#[target_feature] pub fn] [(_: i32) -> int32x4_t] vdupq_n_s32 vmovq_n_s32;
[#[target_feature] pub fn] [(_: i64) -> int64x2_t] vdupq_n_s64 vmovq_n_s64;
[#[target_feature] pub fn] [(_: i8) -> int8x16_t] vdupq_n_s8 vmovq_n_s8;
[#[target_feature] pub fn] [(_: u16) -> uint16x8_t] vdupq_n_u16 vmovq_n_u16;
[#[target_feature] pub fn] [(_: u32) -> uint32x4_t] vdupq_n_u32 vmovq_n_u32;
[#[target_feature] pub fn] [(_: u64) -> uint64x2_t] vdupq_n_u64 vmovq_n_u64;
[#[target_feature] pub fn] [(_: u8) -> uint8x16_t] vdupq_n_u8 vmovq_n_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x2_t) -> f32] vdups_lane_f32 vget_lane_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x2_t) -> i32] vdups_lane_s32 vget_lane_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x2_t) -> u32] vdups_lane_u32 vget_lane_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: float32x4_t) -> f32] vdups_laneq_f32
 vgetq_lane_f32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x4_t) -> i32] vdups_laneq_s32 vgetq_lane_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x4_t) -> u32] vdups_laneq_u32 vgetq_lane_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: float32x2_t, _: float32x2_t) -> float32x2_t]
 vext_f32 vmul_lane_f32 vmulx_lane_f32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: float64x1_t, _: float64x1_t) -> float64x1_t]
 vext_f64 vmul_lane_f64 vmulx_lane_f64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: poly16x4_t, _: poly16x4_t) -> poly16x4_t] vext_p16
 vsli_n_p16 vsri_n_p16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: poly64x1_t, _: poly64x1_t) -> poly64x1_t] vext_p64
 vsli_n_p64 vsri_n_p64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: poly8x8_t, _: poly8x8_t) -> poly8x8_t] vext_p8
 vsli_n_p8 vsri_n_p8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int16x4_t, _: int16x4_t) -> int16x4_t] vext_s16
 vmul_lane_s16 vqdmulh_lane_s16 vqrdmulh_lane_s16 vrsra_n_s16 vsli_n_s16 vsra_n_s16 vsri_n_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int32x2_t, _: int32x2_t) -> int32x2_t] vext_s32
 vmul_lane_s32 vqdmulh_lane_s32 vqrdmulh_lane_s32 vrsra_n_s32 vsli_n_s32 vsra_n_s32 vsri_n_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: int64x1_t, _: int64x1_t) -> int64x1_t]
 vext_s64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int8x8_t, _: int8x8_t) -> int8x8_t] vext_s8
 vrsra_n_s8 vsli_n_s8 vsra_n_s8 vsri_n_s8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x4_t, _: uint16x4_t) -> uint16x4_t] vext_u16
 vmul_lane_u16 vrsra_n_u16 vsli_n_u16 vsra_n_u16 vsri_n_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x2_t, _: uint32x2_t) -> uint32x2_t] vext_u32
 vmul_lane_u32 vrsra_n_u32 vsli_n_u32 vsra_n_u32 vsri_n_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: uint64x1_t, _: uint64x1_t) -> uint64x1_t]
 vext_u64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint8x8_t, _: uint8x8_t) -> uint8x8_t] vext_u8
 vrsra_n_u8 vsli_n_u8 vsra_n_u8 vsri_n_u8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: float32x4_t, _: float32x4_t) -> float32x4_t]
 vextq_f32 vmulq_laneq_f32 vmulxq_laneq_f32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: float64x2_t, _: float64x2_t) -> float64x2_t]
 vextq_f64 vmulq_laneq_f64 vmulxq_laneq_f64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: poly16x8_t, _: poly16x8_t) -> poly16x8_t]
 vextq_p16 vsliq_n_p16 vsriq_n_p16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: poly64x2_t, _: poly64x2_t) -> poly64x2_t]
 vextq_p64 vsliq_n_p64 vsriq_n_p64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: poly8x16_t, _: poly8x16_t) -> poly8x16_t] vextq_p8
 vsliq_n_p8 vsriq_n_p8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int16x8_t, _: int16x8_t) -> int16x8_t] vextq_s16
 vmulq_laneq_s16 vqdmulhq_laneq_s16 vqrdmulhq_laneq_s16 vrsraq_n_s16 vsliq_n_s16 vsraq_n_s16 vsriq_n_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int32x4_t, _: int32x4_t) -> int32x4_t] vextq_s32
 vmulq_laneq_s32 vqdmulhq_laneq_s32 vqrdmulhq_laneq_s32 vrsraq_n_s32 vsliq_n_s32 vsraq_n_s32 vsriq_n_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int64x2_t, _: int64x2_t) -> int64x2_t] vextq_s64
 vrsraq_n_s64 vsliq_n_s64 vsraq_n_s64 vsriq_n_s64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int8x16_t, _: int8x16_t) -> int8x16_t] vextq_s8
 vrsraq_n_s8 vsliq_n_s8 vsraq_n_s8 vsriq_n_s8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x8_t, _: uint16x8_t) -> uint16x8_t]
 vextq_u16 vmulq_laneq_u16 vrsraq_n_u16 vsliq_n_u16 vsraq_n_u16 vsriq_n_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint32x4_t) -> uint32x4_t]
 vextq_u32 vmulq_laneq_u32 vrsraq_n_u32 vsliq_n_u32 vsraq_n_u32 vsriq_n_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint64x2_t, _: uint64x2_t) -> uint64x2_t]
 vextq_u64 vrsraq_n_u64 vsliq_n_u64 vsraq_n_u64 vsriq_n_u64 vxarq_u64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint8x16_t, _: uint8x16_t) -> uint8x16_t] vextq_u8
 vrsraq_n_u8 vsliq_n_u8 vsraq_n_u8 vsriq_n_u8;
[#[target_feature] pub fn] [(_: float32x2_t, _: float32x2_t, _: float32x2_t) -> float32x2_t] vfma_f32 vfms_f32 vmla_f32
 vmls_f32;
[#[target_feature] pub fn] [(_: float64x1_t, _: float64x1_t, _: float64x1_t) -> float64x1_t] vfma_f64 vfms_f64 vmla_f64
 vmls_f64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: float32x2_t, _: float32x2_t, _: float32x2_t) -> float32x2_t]
 vfma_lane_f32 vfms_lane_f32 vmla_lane_f32 vmls_lane_f32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: float64x1_t, _: float64x1_t, _: float64x1_t) -> float64x1_t]
 vfma_lane_f64 vfms_lane_f64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: float32x2_t, _: float32x2_t, _: float32x4_t) -> float32x2_t]
 vfma_laneq_f32 vfms_laneq_f32 vmla_laneq_f32 vmls_laneq_f32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: float64x1_t, _: float64x1_t, _: float64x2_t) -> float64x1_t]
 vfma_laneq_f64 vfms_laneq_f64;
[#[target_feature] pub fn] [(_: float32x2_t, _: float32x2_t, _: f32) -> float32x2_t] vfma_n_f32 vfms_n_f32 vmla_n_f32
 vmls_n_f32;
[#[target_feature] pub fn] [(_: float64x1_t, _: float64x1_t, _: f64) -> float64x1_t] vfma_n_f64 vfms_n_f64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: f64, _: f64, _: float64x1_t) -> f64]
 vfmad_lane_f64 vfmsd_lane_f64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: f64, _: f64, _: float64x2_t) -> f64]
 vfmad_laneq_f64 vfmsd_laneq_f64;
[#[target_feature] pub fn] [(_: float32x4_t, _: float32x4_t, _: float32x4_t) -> float32x4_t] vfmaq_f32 vfmsq_f32
 vmlaq_f32 vmlsq_f32;
[#[target_feature] pub fn] [(_: float64x2_t, _: float64x2_t, _: float64x2_t) -> float64x2_t] vfmaq_f64 vfmsq_f64
 vmlaq_f64 vmlsq_f64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: float32x4_t, _: float32x4_t, _: float32x2_t) -> float32x4_t]
 vfmaq_lane_f32 vfmsq_lane_f32 vmlaq_lane_f32 vmlsq_lane_f32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: float64x2_t, _: float64x2_t, _: float64x1_t) -> float64x2_t]
 vfmaq_lane_f64 vfmsq_lane_f64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: float32x4_t, _: float32x4_t, _: float32x4_t) -> float32x4_t]
 vfmaq_laneq_f32 vfmsq_laneq_f32 vmlaq_laneq_f32 vmlsq_laneq_f32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: float64x2_t, _: float64x2_t, _: float64x2_t) -> float64x2_t]
 vfmaq_laneq_f64 vfmsq_laneq_f64;
[#[target_feature] pub fn] [(_: float32x4_t, _: float32x4_t, _: f32) -> float32x4_t] vfmaq_n_f32 vfmsq_n_f32
 vmlaq_n_f32 vmlsq_n_f32;
[#[target_feature] pub fn] [(_: float64x2_t, _: float64x2_t, _: f64) -> float64x2_t] vfmaq_n_f64 vfmsq_n_f64;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: f32, _: f32, _: float32x2_t) -> f32]
 vfmas_lane_f32 vfmss_lane_f32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: f32, _: f32, _: float32x4_t) -> f32]
 vfmas_laneq_f32 vfmss_laneq_f32;
[#[target_feature] pub fn] [(_: float32x4_t) -> float32x2_t] vget_high_f32 vget_low_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> float64x1_t] vget_high_f64 vget_low_f64;
[#[target_feature] pub fn] [(_: poly16x8_t) -> poly16x4_t] vget_high_p16 vget_low_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> poly64x1_t] vget_high_p64 vget_low_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> poly8x8_t] vget_high_p8 vget_low_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> int16x4_t] vget_high_s16 vget_low_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> int32x2_t] vget_high_s32 vget_low_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> int64x1_t] vget_high_s64 vget_low_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> int8x8_t] vget_high_s8 vget_low_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> uint16x4_t] vget_high_u16 vget_low_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> uint32x2_t] vget_high_u32 vget_low_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> uint64x1_t] vget_high_u64 vget_low_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> uint8x8_t] vget_high_u8 vget_low_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly64x1_t) -> u64] vget_lane_p64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: poly64x2_t) -> u64] vgetq_lane_p64;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> float32x2_t] vld1_dup_f32 vld1_f32;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> float64x1_t] vld1_dup_f64 vld1_f64;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> poly16x4_t] vld1_dup_p16 vld1_p16;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> poly64x1_t] vld1_dup_p64 vld1_p64;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> poly8x8_t] vld1_dup_p8 vld1_p8;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> int16x4_t] vld1_dup_s16 vld1_s16;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> int32x2_t] vld1_dup_s32 vld1_s32;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> int64x1_t] vld1_dup_s64 vld1_s64;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> int8x8_t] vld1_dup_s8 vld1_s8;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> uint16x4_t] vld1_dup_u16 vld1_u16;
[#[target_feature] pub unsafe fn] [(_: *const u32) -> uint32x2_t] vld1_dup_u32 vld1_u32;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> uint64x1_t] vld1_dup_u64 vld1_u64;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> uint8x8_t] vld1_dup_u8 vld1_u8;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> float32x2x2_t] vld1_f32_x2 vld2_dup_f32 vld2_f32;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> float32x2x3_t] vld1_f32_x3 vld3_dup_f32 vld3_f32;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> float32x2x4_t] vld1_f32_x4 vld4_dup_f32 vld4_f32;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> float64x1x2_t] vld1_f64_x2 vld2_dup_f64 vld2_f64;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> float64x1x3_t] vld1_f64_x3 vld3_dup_f64 vld3_f64;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> float64x1x4_t] vld1_f64_x4 vld4_dup_f64 vld4_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: float32x2_t) -> float32x2_t]
 vld1_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: float64x1_t) -> float64x1_t]
 vld1_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: poly16x4_t) -> poly16x4_t]
 vld1_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: poly64x1_t) -> poly64x1_t]
 vld1_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: poly8x8_t) -> poly8x8_t]
 vld1_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i16, _: int16x4_t) -> int16x4_t]
 vld1_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: int32x2_t) -> int32x2_t]
 vld1_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: int64x1_t) -> int64x1_t]
 vld1_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i8, _: int8x8_t) -> int8x8_t]
 vld1_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: uint16x4_t) -> uint16x4_t]
 vld1_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u32, _: uint32x2_t) -> uint32x2_t]
 vld1_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: uint64x1_t) -> uint64x1_t]
 vld1_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: uint8x8_t) -> uint8x8_t]
 vld1_lane_u8;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> poly16x4x2_t] vld1_p16_x2 vld2_dup_p16 vld2_p16;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> poly16x4x3_t] vld1_p16_x3 vld3_dup_p16 vld3_p16;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> poly16x4x4_t] vld1_p16_x4 vld4_dup_p16 vld4_p16;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> poly64x1x2_t] vld1_p64_x2 vld2_dup_p64 vld2_p64;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> poly64x1x3_t] vld1_p64_x3 vld3_dup_p64 vld3_p64;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> poly64x1x4_t] vld1_p64_x4 vld4_dup_p64 vld4_p64;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> poly8x8x2_t] vld1_p8_x2 vld2_dup_p8 vld2_p8;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> poly8x8x3_t] vld1_p8_x3 vld3_dup_p8 vld3_p8;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> poly8x8x4_t] vld1_p8_x4 vld4_dup_p8 vld4_p8;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> int16x4x2_t] vld1_s16_x2 vld2_dup_s16 vld2_s16;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> int16x4x3_t] vld1_s16_x3 vld3_dup_s16 vld3_s16;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> int16x4x4_t] vld1_s16_x4 vld4_dup_s16 vld4_s16;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> int32x2x2_t] vld1_s32_x2 vld2_dup_s32 vld2_s32;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> int32x2x3_t] vld1_s32_x3 vld3_dup_s32 vld3_s32;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> int32x2x4_t] vld1_s32_x4 vld4_dup_s32 vld4_s32;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> int64x1x2_t] vld1_s64_x2 vld2_dup_s64 vld2_s64;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> int64x1x3_t] vld1_s64_x3 vld3_dup_s64 vld3_s64;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> int64x1x4_t] vld1_s64_x4 vld4_dup_s64 vld4_s64;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> int8x8x2_t] vld1_s8_x2 vld2_dup_s8 vld2_s8;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> int8x8x3_t] vld1_s8_x3 vld3_dup_s8 vld3_s8;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> int8x8x4_t] vld1_s8_x4 vld4_dup_s8 vld4_s8;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> uint16x4x2_t] vld1_u16_x2 vld2_dup_u16 vld2_u16;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> uint16x4x3_t] vld1_u16_x3 vld3_dup_u16 vld3_u16;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> uint16x4x4_t] vld1_u16_x4 vld4_dup_u16 vld4_u16;
[#[target_feature] pub unsafe fn] [(_: *const u32) -> uint32x2x2_t] vld1_u32_x2 vld2_dup_u32 vld2_u32;
[#[target_feature] pub unsafe fn] [(_: *const u32) -> uint32x2x3_t] vld1_u32_x3 vld3_dup_u32 vld3_u32;
[#[target_feature] pub unsafe fn] [(_: *const u32) -> uint32x2x4_t] vld1_u32_x4 vld4_dup_u32 vld4_u32;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> uint64x1x2_t] vld1_u64_x2 vld2_dup_u64 vld2_u64;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> uint64x1x3_t] vld1_u64_x3 vld3_dup_u64 vld3_u64;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> uint64x1x4_t] vld1_u64_x4 vld4_dup_u64 vld4_u64;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> uint8x8x2_t] vld1_u8_x2 vld2_dup_u8 vld2_u8;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> uint8x8x3_t] vld1_u8_x3 vld3_dup_u8 vld3_u8;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> uint8x8x4_t] vld1_u8_x4 vld4_dup_u8 vld4_u8;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> float32x4_t] vld1q_dup_f32 vld1q_f32;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> float64x2_t] vld1q_dup_f64 vld1q_f64;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> poly16x8_t] vld1q_dup_p16 vld1q_p16;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> poly64x2_t] vld1q_dup_p64 vld1q_p64;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> poly8x16_t] vld1q_dup_p8 vld1q_p8;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> int16x8_t] vld1q_dup_s16 vld1q_s16;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> int32x4_t] vld1q_dup_s32 vld1q_s32;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> int64x2_t] vld1q_dup_s64 vld1q_s64;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> int8x16_t] vld1q_dup_s8 vld1q_s8;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> uint16x8_t] vld1q_dup_u16 vld1q_u16;
[#[target_feature] pub unsafe fn] [(_: *const u32) -> uint32x4_t] vld1q_dup_u32 vld1q_u32;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> uint64x2_t] vld1q_dup_u64 vld1q_u64;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> uint8x16_t] vld1q_dup_u8 vld1q_u8;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> float32x4x2_t] vld1q_f32_x2 vld2q_dup_f32 vld2q_f32;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> float32x4x3_t] vld1q_f32_x3 vld3q_dup_f32 vld3q_f32;
[#[target_feature] pub unsafe fn] [(_: *const f32) -> float32x4x4_t] vld1q_f32_x4 vld4q_dup_f32 vld4q_f32;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> float64x2x2_t] vld1q_f64_x2 vld2q_dup_f64 vld2q_f64;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> float64x2x3_t] vld1q_f64_x3 vld3q_dup_f64 vld3q_f64;
[#[target_feature] pub unsafe fn] [(_: *const f64) -> float64x2x4_t] vld1q_f64_x4 vld4q_dup_f64 vld4q_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: float32x4_t) -> float32x4_t]
 vld1q_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: float64x2_t) -> float64x2_t]
 vld1q_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: poly16x8_t) -> poly16x8_t]
 vld1q_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: poly64x2_t) -> poly64x2_t]
 vld1q_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: poly8x16_t) -> poly8x16_t]
 vld1q_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i16, _: int16x8_t) -> int16x8_t]
 vld1q_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: int32x4_t) -> int32x4_t]
 vld1q_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: int64x2_t) -> int64x2_t]
 vld1q_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i8, _: int8x16_t) -> int8x16_t]
 vld1q_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: uint16x8_t) -> uint16x8_t]
 vld1q_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u32, _: uint32x4_t) -> uint32x4_t]
 vld1q_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: uint64x2_t) -> uint64x2_t]
 vld1q_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: uint8x16_t) -> uint8x16_t]
 vld1q_lane_u8;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> poly16x8x2_t] vld1q_p16_x2 vld2q_dup_p16 vld2q_p16;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> poly16x8x3_t] vld1q_p16_x3 vld3q_dup_p16 vld3q_p16;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> poly16x8x4_t] vld1q_p16_x4 vld4q_dup_p16 vld4q_p16;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> poly64x2x2_t] vld1q_p64_x2 vld2q_dup_p64 vld2q_p64;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> poly64x2x3_t] vld1q_p64_x3 vld3q_dup_p64 vld3q_p64;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> poly64x2x4_t] vld1q_p64_x4 vld4q_dup_p64 vld4q_p64;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> poly8x16x2_t] vld1q_p8_x2 vld2q_dup_p8 vld2q_p8;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> poly8x16x3_t] vld1q_p8_x3 vld3q_dup_p8 vld3q_p8;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> poly8x16x4_t] vld1q_p8_x4 vld4q_dup_p8 vld4q_p8;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> int16x8x2_t] vld1q_s16_x2 vld2q_dup_s16 vld2q_s16;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> int16x8x3_t] vld1q_s16_x3 vld3q_dup_s16 vld3q_s16;
[#[target_feature] pub unsafe fn] [(_: *const i16) -> int16x8x4_t] vld1q_s16_x4 vld4q_dup_s16 vld4q_s16;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> int32x4x2_t] vld1q_s32_x2 vld2q_dup_s32 vld2q_s32;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> int32x4x3_t] vld1q_s32_x3 vld3q_dup_s32 vld3q_s32;
[#[target_feature] pub unsafe fn] [(_: *const i32) -> int32x4x4_t] vld1q_s32_x4 vld4q_dup_s32 vld4q_s32;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> int64x2x2_t] vld1q_s64_x2 vld2q_dup_s64 vld2q_s64;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> int64x2x3_t] vld1q_s64_x3 vld3q_dup_s64 vld3q_s64;
[#[target_feature] pub unsafe fn] [(_: *const i64) -> int64x2x4_t] vld1q_s64_x4 vld4q_dup_s64 vld4q_s64;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> int8x16x2_t] vld1q_s8_x2 vld2q_dup_s8 vld2q_s8;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> int8x16x3_t] vld1q_s8_x3 vld3q_dup_s8 vld3q_s8;
[#[target_feature] pub unsafe fn] [(_: *const i8) -> int8x16x4_t] vld1q_s8_x4 vld4q_dup_s8 vld4q_s8;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> uint16x8x2_t] vld1q_u16_x2 vld2q_dup_u16 vld2q_u16;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> uint16x8x3_t] vld1q_u16_x3 vld3q_dup_u16 vld3q_u16;
[#[target_feature] pub unsafe fn] [(_: *const u16) -> uint16x8x4_t] vld1q_u16_x4 vld4q_dup_u16 vld4q_u16;
[#[target_feature] pub unsafe fn] [(_: *const u32) -> uint32x4x2_t] vld1q_u32_x2 vld2q_dup_u32 vld2q_u32;
[#[target_feature] pub unsafe fn] [(_: *const u32) -> uint32x4x3_t] vld1q_u32_x3 vld3q_dup_u32 vld3q_u32;
[#[target_feature] pub unsafe fn] [(_: *const u32) -> uint32x4x4_t] vld1q_u32_x4 vld4q_dup_u32 vld4q_u32;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> uint64x2x2_t] vld1q_u64_x2 vld2q_dup_u64 vld2q_u64;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> uint64x2x3_t] vld1q_u64_x3 vld3q_dup_u64 vld3q_u64;
[#[target_feature] pub unsafe fn] [(_: *const u64) -> uint64x2x4_t] vld1q_u64_x4 vld4q_dup_u64 vld4q_u64;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> uint8x16x2_t] vld1q_u8_x2 vld2q_dup_u8 vld2q_u8;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> uint8x16x3_t] vld1q_u8_x3 vld3q_dup_u8 vld3q_u8;
[#[target_feature] pub unsafe fn] [(_: *const u8) -> uint8x16x4_t] vld1q_u8_x4 vld4q_dup_u8 vld4q_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: float32x2x2_t) -> float32x2x2_t]
 vld2_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: float64x1x2_t) -> float64x1x2_t]
 vld2_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: poly16x4x2_t) -> poly16x4x2_t]
 vld2_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: poly64x1x2_t) -> poly64x1x2_t]
 vld2_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: poly8x8x2_t) -> poly8x8x2_t]
 vld2_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i16, _: int16x4x2_t) -> int16x4x2_t]
 vld2_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: int32x2x2_t) -> int32x2x2_t]
 vld2_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: int64x1x2_t) -> int64x1x2_t]
 vld2_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i8, _: int8x8x2_t) -> int8x8x2_t]
 vld2_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: uint16x4x2_t) -> uint16x4x2_t]
 vld2_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u32, _: uint32x2x2_t) -> uint32x2x2_t]
 vld2_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: uint64x1x2_t) -> uint64x1x2_t]
 vld2_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: uint8x8x2_t) -> uint8x8x2_t]
 vld2_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: float32x4x2_t) -> float32x4x2_t]
 vld2q_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: float64x2x2_t) -> float64x2x2_t]
 vld2q_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: poly16x8x2_t) -> poly16x8x2_t]
 vld2q_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: poly64x2x2_t) -> poly64x2x2_t]
 vld2q_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: poly8x16x2_t) -> poly8x16x2_t]
 vld2q_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i16, _: int16x8x2_t) -> int16x8x2_t]
 vld2q_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: int32x4x2_t) -> int32x4x2_t]
 vld2q_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: int64x2x2_t) -> int64x2x2_t]
 vld2q_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i8, _: int8x16x2_t) -> int8x16x2_t]
 vld2q_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: uint16x8x2_t) -> uint16x8x2_t]
 vld2q_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u32, _: uint32x4x2_t) -> uint32x4x2_t]
 vld2q_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: uint64x2x2_t) -> uint64x2x2_t]
 vld2q_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: uint8x16x2_t) -> uint8x16x2_t]
 vld2q_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: float32x2x3_t) -> float32x2x3_t]
 vld3_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: float64x1x3_t) -> float64x1x3_t]
 vld3_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: poly16x4x3_t) -> poly16x4x3_t]
 vld3_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: poly64x1x3_t) -> poly64x1x3_t]
 vld3_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: poly8x8x3_t) -> poly8x8x3_t]
 vld3_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i16, _: int16x4x3_t) -> int16x4x3_t]
 vld3_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: int32x2x3_t) -> int32x2x3_t]
 vld3_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: int64x1x3_t) -> int64x1x3_t]
 vld3_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i8, _: int8x8x3_t) -> int8x8x3_t]
 vld3_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: uint16x4x3_t) -> uint16x4x3_t]
 vld3_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u32, _: uint32x2x3_t) -> uint32x2x3_t]
 vld3_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: uint64x1x3_t) -> uint64x1x3_t]
 vld3_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: uint8x8x3_t) -> uint8x8x3_t]
 vld3_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: float32x4x3_t) -> float32x4x3_t]
 vld3q_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: float64x2x3_t) -> float64x2x3_t]
 vld3q_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: poly16x8x3_t) -> poly16x8x3_t]
 vld3q_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: poly64x2x3_t) -> poly64x2x3_t]
 vld3q_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: poly8x16x3_t) -> poly8x16x3_t]
 vld3q_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i16, _: int16x8x3_t) -> int16x8x3_t]
 vld3q_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: int32x4x3_t) -> int32x4x3_t]
 vld3q_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: int64x2x3_t) -> int64x2x3_t]
 vld3q_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i8, _: int8x16x3_t) -> int8x16x3_t]
 vld3q_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: uint16x8x3_t) -> uint16x8x3_t]
 vld3q_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u32, _: uint32x4x3_t) -> uint32x4x3_t]
 vld3q_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: uint64x2x3_t) -> uint64x2x3_t]
 vld3q_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: uint8x16x3_t) -> uint8x16x3_t]
 vld3q_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: float32x2x4_t) -> float32x2x4_t]
 vld4_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: float64x1x4_t) -> float64x1x4_t]
 vld4_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: poly16x4x4_t) -> poly16x4x4_t]
 vld4_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: poly64x1x4_t) -> poly64x1x4_t]
 vld4_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: poly8x8x4_t) -> poly8x8x4_t]
 vld4_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i16, _: int16x4x4_t) -> int16x4x4_t]
 vld4_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: int32x2x4_t) -> int32x2x4_t]
 vld4_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: int64x1x4_t) -> int64x1x4_t]
 vld4_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i8, _: int8x8x4_t) -> int8x8x4_t]
 vld4_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: uint16x4x4_t) -> uint16x4x4_t]
 vld4_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u32, _: uint32x2x4_t) -> uint32x2x4_t]
 vld4_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: uint64x1x4_t) -> uint64x1x4_t]
 vld4_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: uint8x8x4_t) -> uint8x8x4_t]
 vld4_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f32, _: float32x4x4_t) -> float32x4x4_t]
 vld4q_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const f64, _: float64x2x4_t) -> float64x2x4_t]
 vld4q_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: poly16x8x4_t) -> poly16x8x4_t]
 vld4q_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: poly64x2x4_t) -> poly64x2x4_t]
 vld4q_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: poly8x16x4_t) -> poly8x16x4_t]
 vld4q_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i16, _: int16x8x4_t) -> int16x8x4_t]
 vld4q_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i32, _: int32x4x4_t) -> int32x4x4_t]
 vld4q_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i64, _: int64x2x4_t) -> int64x2x4_t]
 vld4q_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const i8, _: int8x16x4_t) -> int8x16x4_t]
 vld4q_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u16, _: uint16x8x4_t) -> uint16x8x4_t]
 vld4q_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u32, _: uint32x4x4_t) -> uint32x4x4_t]
 vld4q_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u64, _: uint64x2x4_t) -> uint64x2x4_t]
 vld4q_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *const u8, _: uint8x16x4_t) -> uint8x16x4_t]
 vld4q_lane_u8;
[#[target_feature] pub unsafe fn] [(_: *const u128) -> u128] vldrq_p128;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int16x4_t, _: int16x4_t, _: int16x4_t) -> int16x4_t]
 vmla_lane_s16 vmls_lane_s16 vqrdmlah_lane_s16 vqrdmlsh_lane_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int32x2_t, _: int32x2_t, _: int32x2_t) -> int32x2_t]
 vmla_lane_s32 vmls_lane_s32 vqrdmlah_lane_s32 vqrdmlsh_lane_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint16x4_t, _: uint16x4_t, _: uint16x4_t) -> uint16x4_t]
 vmla_lane_u16 vmls_lane_u16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint32x2_t, _: uint32x2_t, _: uint32x2_t) -> uint32x2_t]
 vmla_lane_u32 vmls_lane_u32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int16x4_t, _: int16x4_t, _: int16x8_t) -> int16x4_t]
 vmla_laneq_s16 vmls_laneq_s16 vqrdmlah_laneq_s16 vqrdmlsh_laneq_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int32x2_t, _: int32x2_t, _: int32x4_t) -> int32x2_t]
 vmla_laneq_s32 vmls_laneq_s32 vqrdmlah_laneq_s32 vqrdmlsh_laneq_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint16x4_t, _: uint16x4_t, _: uint16x8_t) -> uint16x4_t]
 vmla_laneq_u16 vmls_laneq_u16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint32x2_t, _: uint32x2_t, _: uint32x4_t) -> uint32x2_t]
 vmla_laneq_u32 vmls_laneq_u32;
[#[target_feature] pub fn] [(_: int16x4_t, _: int16x4_t, _: i16) -> int16x4_t] vmla_n_s16 vmls_n_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: int32x2_t, _: i32) -> int32x2_t] vmla_n_s32 vmls_n_s32;
[#[target_feature] pub fn] [(_: uint16x4_t, _: uint16x4_t, _: u16) -> uint16x4_t] vmla_n_u16 vmls_n_u16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: uint32x2_t, _: u32) -> uint32x2_t] vmla_n_u32 vmls_n_u32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int32x4_t, _: int16x8_t, _: int16x4_t) -> int32x4_t]
 vmlal_high_lane_s16 vmlsl_high_lane_s16 vqdmlal_high_lane_s16 vqdmlsl_high_lane_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int64x2_t, _: int32x4_t, _: int32x2_t) -> int64x2_t]
 vmlal_high_lane_s32 vmlsl_high_lane_s32 vqdmlal_high_lane_s32 vqdmlsl_high_lane_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint16x8_t, _: uint16x4_t) -> uint32x4_t]
 vmlal_high_lane_u16 vmlsl_high_lane_u16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint64x2_t, _: uint32x4_t, _: uint32x2_t) -> uint64x2_t]
 vmlal_high_lane_u32 vmlsl_high_lane_u32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int32x4_t, _: int16x8_t, _: int16x8_t) -> int32x4_t]
 vmlal_high_laneq_s16 vmlsl_high_laneq_s16 vqdmlal_high_laneq_s16 vqdmlsl_high_laneq_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int64x2_t, _: int32x4_t, _: int32x4_t) -> int64x2_t]
 vmlal_high_laneq_s32 vmlsl_high_laneq_s32 vqdmlal_high_laneq_s32 vqdmlsl_high_laneq_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint16x8_t, _: uint16x8_t) -> uint32x4_t]
 vmlal_high_laneq_u16 vmlsl_high_laneq_u16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint64x2_t, _: uint32x4_t, _: uint32x4_t) -> uint64x2_t]
 vmlal_high_laneq_u32 vmlsl_high_laneq_u32;
[#[target_feature] pub fn] [(_: int32x4_t, _: int16x8_t, _: i16) -> int32x4_t] vmlal_high_n_s16 vmlsl_high_n_s16
 vqdmlal_high_n_s16 vqdmlsl_high_n_s16;
[#[target_feature] pub fn] [(_: int64x2_t, _: int32x4_t, _: i32) -> int64x2_t] vmlal_high_n_s32 vmlsl_high_n_s32
 vqdmlal_high_n_s32 vqdmlsl_high_n_s32;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint16x8_t, _: u16) -> uint32x4_t] vmlal_high_n_u16 vmlsl_high_n_u16;
[#[target_feature] pub fn] [(_: uint64x2_t, _: uint32x4_t, _: u32) -> uint64x2_t] vmlal_high_n_u32 vmlsl_high_n_u32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int32x4_t, _: int16x4_t, _: int16x4_t) -> int32x4_t]
 vmlal_lane_s16 vmlsl_lane_s16 vqdmlal_lane_s16 vqdmlsl_lane_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int64x2_t, _: int32x2_t, _: int32x2_t) -> int64x2_t]
 vmlal_lane_s32 vmlsl_lane_s32 vqdmlal_lane_s32 vqdmlsl_lane_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint16x4_t, _: uint16x4_t) -> uint32x4_t]
 vmlal_lane_u16 vmlsl_lane_u16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint64x2_t, _: uint32x2_t, _: uint32x2_t) -> uint64x2_t]
 vmlal_lane_u32 vmlsl_lane_u32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int32x4_t, _: int16x4_t, _: int16x8_t) -> int32x4_t]
 vmlal_laneq_s16 vmlsl_laneq_s16 vqdmlal_laneq_s16 vqdmlsl_laneq_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int64x2_t, _: int32x2_t, _: int32x4_t) -> int64x2_t]
 vmlal_laneq_s32 vmlsl_laneq_s32 vqdmlal_laneq_s32 vqdmlsl_laneq_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint16x4_t, _: uint16x8_t) -> uint32x4_t]
 vmlal_laneq_u16 vmlsl_laneq_u16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint64x2_t, _: uint32x2_t, _: uint32x4_t) -> uint64x2_t]
 vmlal_laneq_u32 vmlsl_laneq_u32;
[#[target_feature] pub fn] [(_: int32x4_t, _: int16x4_t, _: i16) -> int32x4_t] vmlal_n_s16 vmlsl_n_s16 vqdmlal_n_s16
 vqdmlsl_n_s16;
[#[target_feature] pub fn] [(_: int64x2_t, _: int32x2_t, _: i32) -> int64x2_t] vmlal_n_s32 vmlsl_n_s32 vqdmlal_n_s32
 vqdmlsl_n_s32;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint16x4_t, _: u16) -> uint32x4_t] vmlal_n_u16 vmlsl_n_u16;
[#[target_feature] pub fn] [(_: uint64x2_t, _: uint32x2_t, _: u32) -> uint64x2_t] vmlal_n_u32 vmlsl_n_u32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int16x8_t, _: int16x8_t, _: int16x4_t) -> int16x8_t]
 vmlaq_lane_s16 vmlsq_lane_s16 vqrdmlahq_lane_s16 vqrdmlshq_lane_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int32x4_t, _: int32x4_t, _: int32x2_t) -> int32x4_t]
 vmlaq_lane_s32 vmlsq_lane_s32 vqrdmlahq_lane_s32 vqrdmlshq_lane_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint16x8_t, _: uint16x8_t, _: uint16x4_t) -> uint16x8_t]
 vmlaq_lane_u16 vmlsq_lane_u16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint32x4_t, _: uint32x2_t) -> uint32x4_t]
 vmlaq_lane_u32 vmlsq_lane_u32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int16x8_t, _: int16x8_t, _: int16x8_t) -> int16x8_t]
 vmlaq_laneq_s16 vmlsq_laneq_s16 vqrdmlahq_laneq_s16 vqrdmlshq_laneq_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: int32x4_t, _: int32x4_t, _: int32x4_t) -> int32x4_t]
 vmlaq_laneq_s32 vmlsq_laneq_s32 vqrdmlahq_laneq_s32 vqrdmlshq_laneq_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint16x8_t, _: uint16x8_t, _: uint16x8_t) -> uint16x8_t]
 vmlaq_laneq_u16 vmlsq_laneq_u16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint32x4_t, _: uint32x4_t) -> uint32x4_t]
 vmlaq_laneq_u32 vmlsq_laneq_u32;
[#[target_feature] pub fn] [(_: int16x8_t, _: int16x8_t, _: i16) -> int16x8_t] vmlaq_n_s16 vmlsq_n_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: int32x4_t, _: i32) -> int32x4_t] vmlaq_n_s32 vmlsq_n_s32;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint16x8_t, _: u16) -> uint16x8_t] vmlaq_n_u16 vmlsq_n_u16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint32x4_t, _: u32) -> uint32x4_t] vmlaq_n_u32 vmlsq_n_u32;
[#[target_feature] pub fn] [(_: int16x8_t) -> int32x4_t] vmovl_high_s16 vpaddlq_s16 vreinterpretq_s32_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> int64x2_t] vmovl_high_s32 vpaddlq_s32 vreinterpretq_s64_s32;
[#[target_feature] pub fn] [(_: int8x16_t) -> int16x8_t] vmovl_high_s8 vpaddlq_s8 vreinterpretq_s16_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> uint32x4_t] vmovl_high_u16 vpaddlq_u16 vreinterpretq_u32_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> uint64x2_t] vmovl_high_u32 vpaddlq_u32 vreinterpretq_u64_u32;
[#[target_feature] pub fn] [(_: uint8x16_t) -> uint16x8_t] vmovl_high_u8 vpaddlq_u8 vreinterpretq_u16_u8;
[#[target_feature] pub fn] [(_: int16x4_t) -> int32x4_t] vmovl_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> int64x2_t] vmovl_s32;
[#[target_feature] pub fn] [(_: int8x8_t) -> int16x8_t] vmovl_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> uint32x4_t] vmovl_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> uint64x2_t] vmovl_u32;
[#[target_feature] pub fn] [(_: uint8x8_t) -> uint16x8_t] vmovl_u8;
[#[target_feature] pub fn] [(_: int8x8_t, _: int16x8_t) -> int8x16_t] vmovn_high_s16 vqmovn_high_s16;
[#[target_feature] pub fn] [(_: int16x4_t, _: int32x4_t) -> int16x8_t] vmovn_high_s32 vqmovn_high_s32;
[#[target_feature] pub fn] [(_: int32x2_t, _: int64x2_t) -> int32x4_t] vmovn_high_s64 vqmovn_high_s64;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint16x8_t) -> uint8x16_t] vmovn_high_u16 vqmovn_high_u16;
[#[target_feature] pub fn] [(_: uint16x4_t, _: uint32x4_t) -> uint16x8_t] vmovn_high_u32 vqmovn_high_u32;
[#[target_feature] pub fn] [(_: uint32x2_t, _: uint64x2_t) -> uint32x4_t] vmovn_high_u64 vqmovn_high_u64;
[#[target_feature] pub fn] [(_: int16x8_t) -> int8x8_t] vmovn_s16 vqmovn_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> int16x4_t] vmovn_s32 vqmovn_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> int32x2_t] vmovn_s64 vqmovn_s64;
[#[target_feature] pub fn] [(_: uint16x8_t) -> uint8x8_t] vmovn_u16 vqmovn_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> uint16x4_t] vmovn_u32 vqmovn_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> uint32x2_t] vmovn_u64 vqmovn_u64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: float32x2_t, _: float32x4_t) -> float32x2_t]
 vmul_laneq_f32 vmulx_laneq_f32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: float64x1_t, _: float64x2_t) -> float64x1_t]
 vmul_laneq_f64 vmulx_laneq_f64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int16x4_t, _: int16x8_t) -> int16x4_t]
 vmul_laneq_s16 vqdmulh_laneq_s16 vqrdmulh_laneq_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int32x2_t, _: int32x4_t) -> int32x2_t]
 vmul_laneq_s32 vqdmulh_laneq_s32 vqrdmulh_laneq_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x4_t, _: uint16x8_t) -> uint16x4_t]
 vmul_laneq_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x2_t, _: uint32x4_t) -> uint32x2_t]
 vmul_laneq_u32;
[#[target_feature] pub fn] [(_: float32x2_t, _: f32) -> float32x2_t] vmul_n_f32;
[#[target_feature] pub fn] [(_: float64x1_t, _: f64) -> float64x1_t] vmul_n_f64;
[#[target_feature] pub fn] [(_: int16x4_t, _: i16) -> int16x4_t] vmul_n_s16 vqdmulh_n_s16 vqrdmulh_n_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: i32) -> int32x2_t] vmul_n_s32 vqdmulh_n_s32 vqrdmulh_n_s32;
[#[target_feature] pub fn] [(_: uint16x4_t, _: u16) -> uint16x4_t] vmul_n_u16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: u32) -> uint32x2_t] vmul_n_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: f64, _: float64x1_t) -> f64] vmuld_lane_f64
 vmulxd_lane_f64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: f64, _: float64x2_t) -> f64] vmuld_laneq_f64
 vmulxd_laneq_f64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int16x8_t, _: int16x4_t) -> int32x4_t]
 vmull_high_lane_s16 vqdmull_high_lane_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int32x4_t, _: int32x2_t) -> int64x2_t]
 vmull_high_lane_s32 vqdmull_high_lane_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x8_t, _: uint16x4_t) -> uint32x4_t]
 vmull_high_lane_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint32x2_t) -> uint64x2_t]
 vmull_high_lane_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int16x8_t, _: int16x8_t) -> int32x4_t]
 vmull_high_laneq_s16 vqdmull_high_laneq_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int32x4_t, _: int32x4_t) -> int64x2_t]
 vmull_high_laneq_s32 vqdmull_high_laneq_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x8_t, _: uint16x8_t) -> uint32x4_t]
 vmull_high_laneq_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint32x4_t) -> uint64x2_t]
 vmull_high_laneq_u32;
[#[target_feature] pub fn] [(_: int16x8_t, _: i16) -> int32x4_t] vmull_high_n_s16 vqdmull_high_n_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: i32) -> int64x2_t] vmull_high_n_s32 vqdmull_high_n_s32;
[#[target_feature] pub fn] [(_: uint16x8_t, _: u16) -> uint32x4_t] vmull_high_n_u16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: u32) -> uint64x2_t] vmull_high_n_u32;
[#[target_feature] pub fn] [(_: poly64x2_t, _: poly64x2_t) -> u128] vmull_high_p64;
[#[target_feature] pub fn] [(_: poly8x16_t, _: poly8x16_t) -> poly16x8_t] vmull_high_p8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int16x4_t, _: int16x4_t) -> int32x4_t]
 vmull_lane_s16 vqdmull_lane_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int32x2_t, _: int32x2_t) -> int64x2_t]
 vmull_lane_s32 vqdmull_lane_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x4_t, _: uint16x4_t) -> uint32x4_t]
 vmull_lane_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x2_t, _: uint32x2_t) -> uint64x2_t]
 vmull_lane_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int16x4_t, _: int16x8_t) -> int32x4_t]
 vmull_laneq_s16 vqdmull_laneq_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int32x2_t, _: int32x4_t) -> int64x2_t]
 vmull_laneq_s32 vqdmull_laneq_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x4_t, _: uint16x8_t) -> uint32x4_t]
 vmull_laneq_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x2_t, _: uint32x4_t) -> uint64x2_t]
 vmull_laneq_u32;
[#[target_feature] pub fn] [(_: int16x4_t, _: i16) -> int32x4_t] vmull_n_s16 vqdmull_n_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: i32) -> int64x2_t] vmull_n_s32 vqdmull_n_s32;
[#[target_feature] pub fn] [(_: uint16x4_t, _: u16) -> uint32x4_t] vmull_n_u16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: u32) -> uint64x2_t] vmull_n_u32;
[#[target_feature] pub fn] [(_: u64, _: u64) -> u128] vmull_p64;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x8_t) -> poly16x8_t] vmull_p8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: float32x4_t, _: float32x2_t) -> float32x4_t]
 vmulq_lane_f32 vmulxq_lane_f32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: float64x2_t, _: float64x1_t) -> float64x2_t]
 vmulq_lane_f64 vmulxq_lane_f64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int16x8_t, _: int16x4_t) -> int16x8_t]
 vmulq_lane_s16 vqdmulhq_lane_s16 vqrdmulhq_lane_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int32x4_t, _: int32x2_t) -> int32x4_t]
 vmulq_lane_s32 vqdmulhq_lane_s32 vqrdmulhq_lane_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x8_t, _: uint16x4_t) -> uint16x8_t]
 vmulq_lane_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x4_t, _: uint32x2_t) -> uint32x4_t]
 vmulq_lane_u32;
[#[target_feature] pub fn] [(_: float32x4_t, _: f32) -> float32x4_t] vmulq_n_f32;
[#[target_feature] pub fn] [(_: float64x2_t, _: f64) -> float64x2_t] vmulq_n_f64;
[#[target_feature] pub fn] [(_: int16x8_t, _: i16) -> int16x8_t] vmulq_n_s16 vqdmulhq_n_s16 vqrdmulhq_n_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: i32) -> int32x4_t] vmulq_n_s32 vqdmulhq_n_s32 vqrdmulhq_n_s32;
[#[target_feature] pub fn] [(_: uint16x8_t, _: u16) -> uint16x8_t] vmulq_n_u16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: u32) -> uint32x4_t] vmulq_n_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: f32, _: float32x2_t) -> f32] vmuls_lane_f32
 vmulxs_lane_f32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: f32, _: float32x4_t) -> f32] vmuls_laneq_f32
 vmulxs_laneq_f32;
[#[target_feature] pub fn] [(_: int32x2_t, _: int16x4_t) -> int32x2_t] vpadal_s16;
[#[target_feature] pub fn] [(_: int64x1_t, _: int32x2_t) -> int64x1_t] vpadal_s32;
[#[target_feature] pub fn] [(_: int16x4_t, _: int8x8_t) -> int16x4_t] vpadal_s8;
[#[target_feature] pub fn] [(_: uint32x2_t, _: uint16x4_t) -> uint32x2_t] vpadal_u16;
[#[target_feature] pub fn] [(_: uint64x1_t, _: uint32x2_t) -> uint64x1_t] vpadal_u32;
[#[target_feature] pub fn] [(_: uint16x4_t, _: uint8x8_t) -> uint16x4_t] vpadal_u8;
[#[target_feature] pub fn] [(_: int16x4_t) -> int32x2_t] vpaddl_s16 vreinterpret_s32_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> int64x1_t] vpaddl_s32 vreinterpret_s64_s32;
[#[target_feature] pub fn] [(_: int8x8_t) -> int16x4_t] vpaddl_s8 vreinterpret_s16_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> uint32x2_t] vpaddl_u16 vreinterpret_u32_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> uint64x1_t] vpaddl_u32 vreinterpret_u64_u32;
[#[target_feature] pub fn] [(_: uint8x8_t) -> uint16x4_t] vpaddl_u8 vreinterpret_u16_u8;
[#[target_feature] pub fn] [(_: i8) -> i8] vqabsb_s8 vqnegb_s8;
[#[target_feature] pub fn] [(_: i16) -> i16] vqabsh_s16 vqnegh_s16;
[#[target_feature] pub fn] [(_: i32) -> i32] vqabss_s32 vqnegs_s32;
[#[target_feature] pub fn] [(_: i8, _: i8) -> i8] vqaddb_s8 vqrshlb_s8 vqshlb_s8 vqsubb_s8;
[#[target_feature] pub fn] [(_: u8, _: u8) -> u8] vqaddb_u8 vqsubb_u8;
[#[target_feature] pub fn] [(_: i16, _: i16) -> i16] vqaddh_s16 vqdmulhh_s16 vqrdmulhh_s16 vqrshlh_s16 vqshlh_s16
 vqsubh_s16;
[#[target_feature] pub fn] [(_: u16, _: u16) -> u16] vqaddh_u16 vqsubh_u16;
[#[target_feature] pub fn] [(_: i32, _: i32) -> i32] vqadds_s32 vqdmulhs_s32 vqrdmulhs_s32 vqrshls_s32 vqshls_s32
 vqsubs_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: i32, _: i16, _: int16x4_t) -> i32]
 vqdmlalh_lane_s16 vqdmlslh_lane_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: i32, _: i16, _: int16x8_t) -> i32]
 vqdmlalh_laneq_s16 vqdmlslh_laneq_s16;
[#[target_feature] pub fn] [(_: i32, _: i16, _: i16) -> i32] vqdmlalh_s16 vqdmlslh_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: i64, _: i32, _: int32x2_t) -> i64]
 vqdmlals_lane_s32 vqdmlsls_lane_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: i64, _: i32, _: int32x4_t) -> i64]
 vqdmlals_laneq_s32 vqdmlsls_laneq_s32;
[#[target_feature] pub fn] [(_: i64, _: i32, _: i32) -> i64] vqdmlals_s32 vqdmlsls_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i16, _: int16x4_t) -> i16] vqdmulhh_lane_s16
 vqrdmulhh_lane_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i16, _: int16x8_t) -> i16] vqdmulhh_laneq_s16
 vqrdmulhh_laneq_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i32, _: int32x2_t) -> i32] vqdmulhs_lane_s32
 vqrdmulhs_lane_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i32, _: int32x4_t) -> i32] vqdmulhs_laneq_s32
 vqrdmulhs_laneq_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i16, _: int16x4_t) -> i32] vqdmullh_lane_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i16, _: int16x8_t) -> i32] vqdmullh_laneq_s16;
[#[target_feature] pub fn] [(_: i16, _: i16) -> i32] vqdmullh_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i32, _: int32x2_t) -> i64] vqdmulls_lane_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i32, _: int32x4_t) -> i64] vqdmulls_laneq_s32;
[#[target_feature] pub fn] [(_: i32, _: i32) -> i64] vqdmulls_s32;
[#[target_feature] pub fn] [(_: i64) -> i32] vqmovnd_s64;
[#[target_feature] pub fn] [(_: u64) -> u32] vqmovnd_u64;
[#[target_feature] pub fn] [(_: i16) -> i8] vqmovnh_s16;
[#[target_feature] pub fn] [(_: u16) -> u8] vqmovnh_u16;
[#[target_feature] pub fn] [(_: i32) -> i16] vqmovns_s32;
[#[target_feature] pub fn] [(_: u32) -> u16] vqmovns_u32;
[#[target_feature] pub fn] [(_: uint8x8_t, _: int16x8_t) -> uint8x16_t] vqmovun_high_s16;
[#[target_feature] pub fn] [(_: uint16x4_t, _: int32x4_t) -> uint16x8_t] vqmovun_high_s32;
[#[target_feature] pub fn] [(_: uint32x2_t, _: int64x2_t) -> uint32x4_t] vqmovun_high_s64;
[#[target_feature] pub fn] [(_: int16x8_t) -> uint8x8_t] vqmovun_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> uint16x4_t] vqmovun_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> uint32x2_t] vqmovun_s64;
[#[target_feature] pub fn] [(_: i64) -> u32] vqmovund_s64;
[#[target_feature] pub fn] [(_: i16) -> u8] vqmovunh_s16;
[#[target_feature] pub fn] [(_: i32) -> u16] vqmovuns_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: i16, _: i16, _: int16x4_t) -> i16]
 vqrdmlahh_lane_s16 vqrdmlshh_lane_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: i16, _: i16, _: int16x8_t) -> i16]
 vqrdmlahh_laneq_s16 vqrdmlshh_laneq_s16;
[#[target_feature] pub fn] [(_: i16, _: i16, _: i16) -> i16] vqrdmlahh_s16 vqrdmlshh_s16;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: i32, _: i32, _: int32x2_t) -> i32]
 vqrdmlahs_lane_s32 vqrdmlshs_lane_s32;
[#[target_feature] #[const_arguments(3)] pub fn] [<const C0: i32>(_: i32, _: i32, _: int32x4_t) -> i32]
 vqrdmlahs_laneq_s32 vqrdmlshs_laneq_s32;
[#[target_feature] pub fn] [(_: i32, _: i32, _: i32) -> i32] vqrdmlahs_s32 vqrdmlshs_s32;
[#[target_feature] pub fn] [(_: uint16x4_t, _: int16x4_t) -> uint16x4_t] vqrshl_u16 vqshl_u16 vrshl_u16 vshl_u16
 vsqadd_u16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: int32x2_t) -> uint32x2_t] vqrshl_u32 vqshl_u32 vrshl_u32 vshl_u32
 vsqadd_u32;
[#[target_feature] pub fn] [(_: uint64x1_t, _: int64x1_t) -> uint64x1_t] vqrshl_u64 vqshl_u64 vrshl_u64 vshl_u64
 vsqadd_u64;
[#[target_feature] pub fn] [(_: uint8x8_t, _: int8x8_t) -> uint8x8_t] vqrshl_u8 vqshl_u8 vrshl_u8 vshl_u8 vsqadd_u8;
[#[target_feature] pub fn] [(_: u8, _: i8) -> u8] vqrshlb_u8 vqshlb_u8 vsqaddb_u8;
[#[target_feature] pub fn] [(_: u64, _: i64) -> u64] vqrshld_u64 vqshld_u64 vrshld_u64 vshld_u64 vsqaddd_u64;
[#[target_feature] pub fn] [(_: u16, _: i16) -> u16] vqrshlh_u16 vqshlh_u16 vsqaddh_u16;
[#[target_feature] pub fn] [(_: uint16x8_t, _: int16x8_t) -> uint16x8_t] vqrshlq_u16 vqshlq_u16 vrshlq_u16 vshlq_u16
 vsqaddq_u16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: int32x4_t) -> uint32x4_t] vqrshlq_u32 vqshlq_u32 vrshlq_u32 vshlq_u32
 vsqaddq_u32;
[#[target_feature] pub fn] [(_: uint64x2_t, _: int64x2_t) -> uint64x2_t] vqrshlq_u64 vqshlq_u64 vrshlq_u64 vshlq_u64
 vsqaddq_u64;
[#[target_feature] pub fn] [(_: uint8x16_t, _: int8x16_t) -> uint8x16_t] vqrshlq_u8 vqshlq_u8 vrshlq_u8 vshlq_u8
 vsqaddq_u8;
[#[target_feature] pub fn] [(_: u32, _: i32) -> u32] vqrshls_u32 vqshls_u32 vsqadds_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int8x8_t, _: int16x8_t) -> int8x16_t]
 vqrshrn_high_n_s16 vqshrn_high_n_s16 vrshrn_high_n_s16 vshrn_high_n_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int16x4_t, _: int32x4_t) -> int16x8_t]
 vqrshrn_high_n_s32 vqshrn_high_n_s32 vrshrn_high_n_s32 vshrn_high_n_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int32x2_t, _: int64x2_t) -> int32x4_t]
 vqrshrn_high_n_s64 vqshrn_high_n_s64 vrshrn_high_n_s64 vshrn_high_n_s64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint8x8_t, _: uint16x8_t) -> uint8x16_t]
 vqrshrn_high_n_u16 vqshrn_high_n_u16 vrshrn_high_n_u16 vshrn_high_n_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x4_t, _: uint32x4_t) -> uint16x8_t]
 vqrshrn_high_n_u32 vqshrn_high_n_u32 vrshrn_high_n_u32 vshrn_high_n_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x2_t, _: uint64x2_t) -> uint32x4_t]
 vqrshrn_high_n_u64 vqshrn_high_n_u64 vrshrn_high_n_u64 vshrn_high_n_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x8_t) -> int8x8_t] vqrshrn_n_s16 vqshrn_n_s16
 vrshrn_n_s16 vshrn_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x4_t) -> int16x4_t] vqrshrn_n_s32
 vqshrn_n_s32 vrshrn_n_s32 vshrn_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x2_t) -> int32x2_t] vqrshrn_n_s64
 vqshrn_n_s64 vrshrn_n_s64 vshrn_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint16x8_t) -> uint8x8_t] vqrshrn_n_u16
 vqshrn_n_u16 vrshrn_n_u16 vshrn_n_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x4_t) -> uint16x4_t] vqrshrn_n_u32
 vqshrn_n_u32 vrshrn_n_u32 vshrn_n_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint64x2_t) -> uint32x2_t] vqrshrn_n_u64
 vqshrn_n_u64 vrshrn_n_u64 vshrn_n_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i64) -> i32] vqrshrnd_n_s64 vqshrnd_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: u64) -> u32] vqrshrnd_n_u64 vqshrnd_n_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i16) -> i8] vqrshrnh_n_s16 vqshrnh_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: u16) -> u8] vqrshrnh_n_u16 vqshrnh_n_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i32) -> i16] vqrshrns_n_s32 vqshrns_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: u32) -> u16] vqrshrns_n_u32 vqshrns_n_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint8x8_t, _: int16x8_t) -> uint8x16_t]
 vqrshrun_high_n_s16 vqshrun_high_n_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint16x4_t, _: int32x4_t) -> uint16x8_t]
 vqrshrun_high_n_s32 vqshrun_high_n_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint32x2_t, _: int64x2_t) -> uint32x4_t]
 vqrshrun_high_n_s64 vqshrun_high_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x8_t) -> uint8x8_t] vqrshrun_n_s16
 vqshrun_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x4_t) -> uint16x4_t] vqrshrun_n_s32
 vqshrun_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x2_t) -> uint32x2_t] vqrshrun_n_s64
 vqshrun_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i64) -> u32] vqrshrund_n_s64 vqshrund_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i16) -> u8] vqrshrunh_n_s16 vqshrunh_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i32) -> u16] vqrshruns_n_s32 vqshruns_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i8) -> i8] vqshlb_n_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: u8) -> u8] vqshlb_n_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i64) -> i64] vqshld_n_s64 vrshrd_n_s64 vshld_n_s64
 vshrd_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: u64) -> u64] vqshld_n_u64 vrshrd_n_u64 vshld_n_u64
 vshrd_n_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i16) -> i16] vqshlh_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: u16) -> u16] vqshlh_n_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i32) -> i32] vqshls_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: u32) -> u32] vqshls_n_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x4_t) -> uint16x4_t] vqshlu_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x2_t) -> uint32x2_t] vqshlu_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x1_t) -> uint64x1_t] vqshlu_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x8_t) -> uint8x8_t] vqshlu_n_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i8) -> u8] vqshlub_n_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i64) -> u64] vqshlud_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i16) -> u16] vqshluh_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x8_t) -> uint16x8_t] vqshluq_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x4_t) -> uint32x4_t] vqshluq_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int64x2_t) -> uint64x2_t] vqshluq_n_s64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x16_t) -> uint8x16_t] vqshluq_n_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: i32) -> u32] vqshlus_n_s32;
[#[target_feature] pub fn] [(_: poly8x16_t, _: uint8x8_t) -> poly8x8_t] vqtbl1_p8;
[#[target_feature] pub fn] [(_: int8x16_t, _: uint8x8_t) -> int8x8_t] vqtbl1_s8;
[#[target_feature] pub fn] [(_: uint8x16_t, _: uint8x8_t) -> uint8x8_t] vqtbl1_u8;
[#[target_feature] pub fn] [(_: poly8x16_t, _: uint8x16_t) -> poly8x16_t] vqtbl1q_p8;
[#[target_feature] pub fn] [(_: int8x16_t, _: uint8x16_t) -> int8x16_t] vqtbl1q_s8 vuqaddq_s8;
[#[target_feature] pub fn] [(_: poly8x16x2_t, _: uint8x8_t) -> poly8x8_t] vqtbl2_p8;
[#[target_feature] pub fn] [(_: int8x16x2_t, _: uint8x8_t) -> int8x8_t] vqtbl2_s8;
[#[target_feature] pub fn] [(_: uint8x16x2_t, _: uint8x8_t) -> uint8x8_t] vqtbl2_u8;
[#[target_feature] pub fn] [(_: poly8x16x2_t, _: uint8x16_t) -> poly8x16_t] vqtbl2q_p8;
[#[target_feature] pub fn] [(_: int8x16x2_t, _: uint8x16_t) -> int8x16_t] vqtbl2q_s8;
[#[target_feature] pub fn] [(_: uint8x16x2_t, _: uint8x16_t) -> uint8x16_t] vqtbl2q_u8;
[#[target_feature] pub fn] [(_: poly8x16x3_t, _: uint8x8_t) -> poly8x8_t] vqtbl3_p8;
[#[target_feature] pub fn] [(_: int8x16x3_t, _: uint8x8_t) -> int8x8_t] vqtbl3_s8;
[#[target_feature] pub fn] [(_: uint8x16x3_t, _: uint8x8_t) -> uint8x8_t] vqtbl3_u8;
[#[target_feature] pub fn] [(_: poly8x16x3_t, _: uint8x16_t) -> poly8x16_t] vqtbl3q_p8;
[#[target_feature] pub fn] [(_: int8x16x3_t, _: uint8x16_t) -> int8x16_t] vqtbl3q_s8;
[#[target_feature] pub fn] [(_: uint8x16x3_t, _: uint8x16_t) -> uint8x16_t] vqtbl3q_u8;
[#[target_feature] pub fn] [(_: poly8x16x4_t, _: uint8x8_t) -> poly8x8_t] vqtbl4_p8;
[#[target_feature] pub fn] [(_: int8x16x4_t, _: uint8x8_t) -> int8x8_t] vqtbl4_s8;
[#[target_feature] pub fn] [(_: uint8x16x4_t, _: uint8x8_t) -> uint8x8_t] vqtbl4_u8;
[#[target_feature] pub fn] [(_: poly8x16x4_t, _: uint8x16_t) -> poly8x16_t] vqtbl4q_p8;
[#[target_feature] pub fn] [(_: int8x16x4_t, _: uint8x16_t) -> int8x16_t] vqtbl4q_s8;
[#[target_feature] pub fn] [(_: uint8x16x4_t, _: uint8x16_t) -> uint8x16_t] vqtbl4q_u8;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x16_t, _: uint8x8_t) -> poly8x8_t] vqtbx1_p8;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x16_t, _: uint8x8_t) -> int8x8_t] vqtbx1_s8;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x16_t, _: uint8x8_t) -> uint8x8_t] vqtbx1_u8;
[#[target_feature] pub fn] [(_: poly8x16_t, _: poly8x16_t, _: uint8x16_t) -> poly8x16_t] vqtbx1q_p8;
[#[target_feature] pub fn] [(_: int8x16_t, _: int8x16_t, _: uint8x16_t) -> int8x16_t] vqtbx1q_s8;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x16x2_t, _: uint8x8_t) -> poly8x8_t] vqtbx2_p8;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x16x2_t, _: uint8x8_t) -> int8x8_t] vqtbx2_s8;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x16x2_t, _: uint8x8_t) -> uint8x8_t] vqtbx2_u8;
[#[target_feature] pub fn] [(_: poly8x16_t, _: poly8x16x2_t, _: uint8x16_t) -> poly8x16_t] vqtbx2q_p8;
[#[target_feature] pub fn] [(_: int8x16_t, _: int8x16x2_t, _: uint8x16_t) -> int8x16_t] vqtbx2q_s8;
[#[target_feature] pub fn] [(_: uint8x16_t, _: uint8x16x2_t, _: uint8x16_t) -> uint8x16_t] vqtbx2q_u8;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x16x3_t, _: uint8x8_t) -> poly8x8_t] vqtbx3_p8;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x16x3_t, _: uint8x8_t) -> int8x8_t] vqtbx3_s8;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x16x3_t, _: uint8x8_t) -> uint8x8_t] vqtbx3_u8;
[#[target_feature] pub fn] [(_: poly8x16_t, _: poly8x16x3_t, _: uint8x16_t) -> poly8x16_t] vqtbx3q_p8;
[#[target_feature] pub fn] [(_: int8x16_t, _: int8x16x3_t, _: uint8x16_t) -> int8x16_t] vqtbx3q_s8;
[#[target_feature] pub fn] [(_: uint8x16_t, _: uint8x16x3_t, _: uint8x16_t) -> uint8x16_t] vqtbx3q_u8;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x16x4_t, _: uint8x8_t) -> poly8x8_t] vqtbx4_p8;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x16x4_t, _: uint8x8_t) -> int8x8_t] vqtbx4_s8;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x16x4_t, _: uint8x8_t) -> uint8x8_t] vqtbx4_u8;
[#[target_feature] pub fn] [(_: poly8x16_t, _: poly8x16x4_t, _: uint8x16_t) -> poly8x16_t] vqtbx4q_p8;
[#[target_feature] pub fn] [(_: int8x16_t, _: int8x16x4_t, _: uint8x16_t) -> int8x16_t] vqtbx4q_s8;
[#[target_feature] pub fn] [(_: uint8x16_t, _: uint8x16x4_t, _: uint8x16_t) -> uint8x16_t] vqtbx4q_u8;
[#[target_feature] pub fn] [(_: f64) -> f64] vrecped_f64 vrecpxd_f64 vrsqrted_f64;
[#[target_feature] pub fn] [(_: f32) -> f32] vrecpes_f32 vrecpxs_f32 vrndns_f32 vrsqrtes_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> float32x2_t] vreinterpret_f32_f64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> float32x2_t] vreinterpret_f32_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> float32x2_t] vreinterpret_f32_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> float32x2_t] vreinterpret_f32_p8;
[#[target_feature] pub fn] [(_: int16x4_t) -> float32x2_t] vreinterpret_f32_s16;
[#[target_feature] pub fn] [(_: int64x1_t) -> float32x2_t] vreinterpret_f32_s64;
[#[target_feature] pub fn] [(_: int8x8_t) -> float32x2_t] vreinterpret_f32_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> float32x2_t] vreinterpret_f32_u16;
[#[target_feature] pub fn] [(_: uint64x1_t) -> float32x2_t] vreinterpret_f32_u64;
[#[target_feature] pub fn] [(_: uint8x8_t) -> float32x2_t] vreinterpret_f32_u8;
[#[target_feature] pub fn] [(_: float32x2_t) -> float64x1_t] vreinterpret_f64_f32;
[#[target_feature] pub fn] [(_: poly16x4_t) -> float64x1_t] vreinterpret_f64_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> float64x1_t] vreinterpret_f64_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> float64x1_t] vreinterpret_f64_p8;
[#[target_feature] pub fn] [(_: int16x4_t) -> float64x1_t] vreinterpret_f64_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> float64x1_t] vreinterpret_f64_s32;
[#[target_feature] pub fn] [(_: int8x8_t) -> float64x1_t] vreinterpret_f64_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> float64x1_t] vreinterpret_f64_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> float64x1_t] vreinterpret_f64_u32;
[#[target_feature] pub fn] [(_: uint8x8_t) -> float64x1_t] vreinterpret_f64_u8;
[#[target_feature] pub fn] [(_: float32x2_t) -> poly16x4_t] vreinterpret_p16_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> poly16x4_t] vreinterpret_p16_f64;
[#[target_feature] pub fn] [(_: poly64x1_t) -> poly16x4_t] vreinterpret_p16_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> poly16x4_t] vreinterpret_p16_p8;
[#[target_feature] pub fn] [(_: int16x4_t) -> poly16x4_t] vreinterpret_p16_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> poly16x4_t] vreinterpret_p16_s32;
[#[target_feature] pub fn] [(_: int64x1_t) -> poly16x4_t] vreinterpret_p16_s64;
[#[target_feature] pub fn] [(_: int8x8_t) -> poly16x4_t] vreinterpret_p16_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> poly16x4_t] vreinterpret_p16_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> poly16x4_t] vreinterpret_p16_u32;
[#[target_feature] pub fn] [(_: uint64x1_t) -> poly16x4_t] vreinterpret_p16_u64;
[#[target_feature] pub fn] [(_: uint8x8_t) -> poly16x4_t] vreinterpret_p16_u8;
[#[target_feature] pub fn] [(_: float32x2_t) -> poly64x1_t] vreinterpret_p64_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> poly64x1_t] vreinterpret_p64_f64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> poly64x1_t] vreinterpret_p64_p16;
[#[target_feature] pub fn] [(_: poly8x8_t) -> poly64x1_t] vreinterpret_p64_p8;
[#[target_feature] pub fn] [(_: int16x4_t) -> poly64x1_t] vreinterpret_p64_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> poly64x1_t] vreinterpret_p64_s32;
[#[target_feature] pub fn] [(_: int64x1_t) -> poly64x1_t] vreinterpret_p64_s64;
[#[target_feature] pub fn] [(_: int8x8_t) -> poly64x1_t] vreinterpret_p64_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> poly64x1_t] vreinterpret_p64_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> poly64x1_t] vreinterpret_p64_u32;
[#[target_feature] pub fn] [(_: uint64x1_t) -> poly64x1_t] vreinterpret_p64_u64;
[#[target_feature] pub fn] [(_: uint8x8_t) -> poly64x1_t] vreinterpret_p64_u8;
[#[target_feature] pub fn] [(_: float32x2_t) -> poly8x8_t] vreinterpret_p8_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> poly8x8_t] vreinterpret_p8_f64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> poly8x8_t] vreinterpret_p8_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> poly8x8_t] vreinterpret_p8_p64;
[#[target_feature] pub fn] [(_: int16x4_t) -> poly8x8_t] vreinterpret_p8_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> poly8x8_t] vreinterpret_p8_s32;
[#[target_feature] pub fn] [(_: int64x1_t) -> poly8x8_t] vreinterpret_p8_s64;
[#[target_feature] pub fn] [(_: int8x8_t) -> poly8x8_t] vreinterpret_p8_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> poly8x8_t] vreinterpret_p8_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> poly8x8_t] vreinterpret_p8_u32;
[#[target_feature] pub fn] [(_: uint64x1_t) -> poly8x8_t] vreinterpret_p8_u64;
[#[target_feature] pub fn] [(_: uint8x8_t) -> poly8x8_t] vreinterpret_p8_u8;
[#[target_feature] pub fn] [(_: float32x2_t) -> int16x4_t] vreinterpret_s16_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> int16x4_t] vreinterpret_s16_f64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> int16x4_t] vreinterpret_s16_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> int16x4_t] vreinterpret_s16_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> int16x4_t] vreinterpret_s16_p8;
[#[target_feature] pub fn] [(_: int32x2_t) -> int16x4_t] vreinterpret_s16_s32;
[#[target_feature] pub fn] [(_: int64x1_t) -> int16x4_t] vreinterpret_s16_s64;
[#[target_feature] pub fn] [(_: uint32x2_t) -> int16x4_t] vreinterpret_s16_u32;
[#[target_feature] pub fn] [(_: uint64x1_t) -> int16x4_t] vreinterpret_s16_u64;
[#[target_feature] pub fn] [(_: uint8x8_t) -> int16x4_t] vreinterpret_s16_u8;
[#[target_feature] pub fn] [(_: float64x1_t) -> int32x2_t] vreinterpret_s32_f64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> int32x2_t] vreinterpret_s32_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> int32x2_t] vreinterpret_s32_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> int32x2_t] vreinterpret_s32_p8;
[#[target_feature] pub fn] [(_: int64x1_t) -> int32x2_t] vreinterpret_s32_s64;
[#[target_feature] pub fn] [(_: int8x8_t) -> int32x2_t] vreinterpret_s32_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> int32x2_t] vreinterpret_s32_u16;
[#[target_feature] pub fn] [(_: uint64x1_t) -> int32x2_t] vreinterpret_s32_u64;
[#[target_feature] pub fn] [(_: uint8x8_t) -> int32x2_t] vreinterpret_s32_u8;
[#[target_feature] pub fn] [(_: float32x2_t) -> int64x1_t] vreinterpret_s64_f32;
[#[target_feature] pub fn] [(_: poly16x4_t) -> int64x1_t] vreinterpret_s64_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> int64x1_t] vreinterpret_s64_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> int64x1_t] vreinterpret_s64_p8;
[#[target_feature] pub fn] [(_: int16x4_t) -> int64x1_t] vreinterpret_s64_s16;
[#[target_feature] pub fn] [(_: int8x8_t) -> int64x1_t] vreinterpret_s64_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> int64x1_t] vreinterpret_s64_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> int64x1_t] vreinterpret_s64_u32;
[#[target_feature] pub fn] [(_: uint64x1_t) -> int64x1_t] vreinterpret_s64_u64;
[#[target_feature] pub fn] [(_: uint8x8_t) -> int64x1_t] vreinterpret_s64_u8;
[#[target_feature] pub fn] [(_: float32x2_t) -> int8x8_t] vreinterpret_s8_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> int8x8_t] vreinterpret_s8_f64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> int8x8_t] vreinterpret_s8_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> int8x8_t] vreinterpret_s8_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> int8x8_t] vreinterpret_s8_p8;
[#[target_feature] pub fn] [(_: int16x4_t) -> int8x8_t] vreinterpret_s8_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> int8x8_t] vreinterpret_s8_s32;
[#[target_feature] pub fn] [(_: int64x1_t) -> int8x8_t] vreinterpret_s8_s64;
[#[target_feature] pub fn] [(_: uint16x4_t) -> int8x8_t] vreinterpret_s8_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> int8x8_t] vreinterpret_s8_u32;
[#[target_feature] pub fn] [(_: uint64x1_t) -> int8x8_t] vreinterpret_s8_u64;
[#[target_feature] pub fn] [(_: float32x2_t) -> uint16x4_t] vreinterpret_u16_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> uint16x4_t] vreinterpret_u16_f64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> uint16x4_t] vreinterpret_u16_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> uint16x4_t] vreinterpret_u16_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> uint16x4_t] vreinterpret_u16_p8;
[#[target_feature] pub fn] [(_: int32x2_t) -> uint16x4_t] vreinterpret_u16_s32;
[#[target_feature] pub fn] [(_: int64x1_t) -> uint16x4_t] vreinterpret_u16_s64;
[#[target_feature] pub fn] [(_: int8x8_t) -> uint16x4_t] vreinterpret_u16_s8;
[#[target_feature] pub fn] [(_: uint32x2_t) -> uint16x4_t] vreinterpret_u16_u32;
[#[target_feature] pub fn] [(_: uint64x1_t) -> uint16x4_t] vreinterpret_u16_u64;
[#[target_feature] pub fn] [(_: float64x1_t) -> uint32x2_t] vreinterpret_u32_f64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> uint32x2_t] vreinterpret_u32_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> uint32x2_t] vreinterpret_u32_p64;
[#[target_feature] pub fn] [(_: poly8x8_t) -> uint32x2_t] vreinterpret_u32_p8;
[#[target_feature] pub fn] [(_: int16x4_t) -> uint32x2_t] vreinterpret_u32_s16;
[#[target_feature] pub fn] [(_: int64x1_t) -> uint32x2_t] vreinterpret_u32_s64;
[#[target_feature] pub fn] [(_: int8x8_t) -> uint32x2_t] vreinterpret_u32_s8;
[#[target_feature] pub fn] [(_: uint64x1_t) -> uint32x2_t] vreinterpret_u32_u64;
[#[target_feature] pub fn] [(_: uint8x8_t) -> uint32x2_t] vreinterpret_u32_u8;
[#[target_feature] pub fn] [(_: float32x2_t) -> uint64x1_t] vreinterpret_u64_f32;
[#[target_feature] pub fn] [(_: poly16x4_t) -> uint64x1_t] vreinterpret_u64_p16;
[#[target_feature] pub fn] [(_: poly8x8_t) -> uint64x1_t] vreinterpret_u64_p8;
[#[target_feature] pub fn] [(_: int16x4_t) -> uint64x1_t] vreinterpret_u64_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> uint64x1_t] vreinterpret_u64_s32;
[#[target_feature] pub fn] [(_: int8x8_t) -> uint64x1_t] vreinterpret_u64_s8;
[#[target_feature] pub fn] [(_: uint16x4_t) -> uint64x1_t] vreinterpret_u64_u16;
[#[target_feature] pub fn] [(_: uint8x8_t) -> uint64x1_t] vreinterpret_u64_u8;
[#[target_feature] pub fn] [(_: float32x2_t) -> uint8x8_t] vreinterpret_u8_f32;
[#[target_feature] pub fn] [(_: float64x1_t) -> uint8x8_t] vreinterpret_u8_f64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> uint8x8_t] vreinterpret_u8_p16;
[#[target_feature] pub fn] [(_: poly64x1_t) -> uint8x8_t] vreinterpret_u8_p64;
[#[target_feature] pub fn] [(_: int16x4_t) -> uint8x8_t] vreinterpret_u8_s16;
[#[target_feature] pub fn] [(_: int32x2_t) -> uint8x8_t] vreinterpret_u8_s32;
[#[target_feature] pub fn] [(_: int64x1_t) -> uint8x8_t] vreinterpret_u8_s64;
[#[target_feature] pub fn] [(_: uint16x4_t) -> uint8x8_t] vreinterpret_u8_u16;
[#[target_feature] pub fn] [(_: uint32x2_t) -> uint8x8_t] vreinterpret_u8_u32;
[#[target_feature] pub fn] [(_: uint64x1_t) -> uint8x8_t] vreinterpret_u8_u64;
[#[target_feature] pub fn] [(_: float64x2_t) -> float32x4_t] vreinterpretq_f32_f64;
[#[target_feature] pub fn] [(_: u128) -> float32x4_t] vreinterpretq_f32_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> float32x4_t] vreinterpretq_f32_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> float32x4_t] vreinterpretq_f32_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> float32x4_t] vreinterpretq_f32_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> float32x4_t] vreinterpretq_f32_s16;
[#[target_feature] pub fn] [(_: int64x2_t) -> float32x4_t] vreinterpretq_f32_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> float32x4_t] vreinterpretq_f32_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> float32x4_t] vreinterpretq_f32_u16;
[#[target_feature] pub fn] [(_: uint64x2_t) -> float32x4_t] vreinterpretq_f32_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> float32x4_t] vreinterpretq_f32_u8;
[#[target_feature] pub fn] [(_: u128) -> float64x2_t] vreinterpretq_f64_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> float64x2_t] vreinterpretq_f64_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> float64x2_t] vreinterpretq_f64_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> float64x2_t] vreinterpretq_f64_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> float64x2_t] vreinterpretq_f64_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> float64x2_t] vreinterpretq_f64_s32;
[#[target_feature] pub fn] [(_: int8x16_t) -> float64x2_t] vreinterpretq_f64_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> float64x2_t] vreinterpretq_f64_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> float64x2_t] vreinterpretq_f64_u32;
[#[target_feature] pub fn] [(_: uint8x16_t) -> float64x2_t] vreinterpretq_f64_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> u128] vreinterpretq_p128_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> u128] vreinterpretq_p128_f64;
[#[target_feature] pub fn] [(_: poly16x8_t) -> u128] vreinterpretq_p128_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> u128] vreinterpretq_p128_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> u128] vreinterpretq_p128_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> u128] vreinterpretq_p128_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> u128] vreinterpretq_p128_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> u128] vreinterpretq_p128_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> u128] vreinterpretq_p128_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> u128] vreinterpretq_p128_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> u128] vreinterpretq_p128_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> u128] vreinterpretq_p128_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> u128] vreinterpretq_p128_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> poly16x8_t] vreinterpretq_p16_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> poly16x8_t] vreinterpretq_p16_f64;
[#[target_feature] pub fn] [(_: u128) -> poly16x8_t] vreinterpretq_p16_p128;
[#[target_feature] pub fn] [(_: poly64x2_t) -> poly16x8_t] vreinterpretq_p16_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> poly16x8_t] vreinterpretq_p16_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> poly16x8_t] vreinterpretq_p16_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> poly16x8_t] vreinterpretq_p16_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> poly16x8_t] vreinterpretq_p16_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> poly16x8_t] vreinterpretq_p16_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> poly16x8_t] vreinterpretq_p16_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> poly16x8_t] vreinterpretq_p16_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> poly16x8_t] vreinterpretq_p16_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> poly16x8_t] vreinterpretq_p16_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> poly64x2_t] vreinterpretq_p64_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> poly64x2_t] vreinterpretq_p64_f64;
[#[target_feature] pub fn] [(_: u128) -> poly64x2_t] vreinterpretq_p64_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> poly64x2_t] vreinterpretq_p64_p16;
[#[target_feature] pub fn] [(_: poly8x16_t) -> poly64x2_t] vreinterpretq_p64_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> poly64x2_t] vreinterpretq_p64_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> poly64x2_t] vreinterpretq_p64_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> poly64x2_t] vreinterpretq_p64_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> poly64x2_t] vreinterpretq_p64_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> poly64x2_t] vreinterpretq_p64_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> poly64x2_t] vreinterpretq_p64_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> poly64x2_t] vreinterpretq_p64_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> poly64x2_t] vreinterpretq_p64_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> poly8x16_t] vreinterpretq_p8_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> poly8x16_t] vreinterpretq_p8_f64;
[#[target_feature] pub fn] [(_: u128) -> poly8x16_t] vreinterpretq_p8_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> poly8x16_t] vreinterpretq_p8_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> poly8x16_t] vreinterpretq_p8_p64;
[#[target_feature] pub fn] [(_: int16x8_t) -> poly8x16_t] vreinterpretq_p8_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> poly8x16_t] vreinterpretq_p8_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> poly8x16_t] vreinterpretq_p8_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> poly8x16_t] vreinterpretq_p8_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> poly8x16_t] vreinterpretq_p8_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> poly8x16_t] vreinterpretq_p8_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> poly8x16_t] vreinterpretq_p8_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> poly8x16_t] vreinterpretq_p8_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> int16x8_t] vreinterpretq_s16_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> int16x8_t] vreinterpretq_s16_f64;
[#[target_feature] pub fn] [(_: u128) -> int16x8_t] vreinterpretq_s16_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> int16x8_t] vreinterpretq_s16_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> int16x8_t] vreinterpretq_s16_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> int16x8_t] vreinterpretq_s16_p8;
[#[target_feature] pub fn] [(_: int32x4_t) -> int16x8_t] vreinterpretq_s16_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> int16x8_t] vreinterpretq_s16_s64;
[#[target_feature] pub fn] [(_: uint32x4_t) -> int16x8_t] vreinterpretq_s16_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> int16x8_t] vreinterpretq_s16_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> int16x8_t] vreinterpretq_s16_u8;
[#[target_feature] pub fn] [(_: float64x2_t) -> int32x4_t] vreinterpretq_s32_f64;
[#[target_feature] pub fn] [(_: u128) -> int32x4_t] vreinterpretq_s32_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> int32x4_t] vreinterpretq_s32_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> int32x4_t] vreinterpretq_s32_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> int32x4_t] vreinterpretq_s32_p8;
[#[target_feature] pub fn] [(_: int64x2_t) -> int32x4_t] vreinterpretq_s32_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> int32x4_t] vreinterpretq_s32_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> int32x4_t] vreinterpretq_s32_u16;
[#[target_feature] pub fn] [(_: uint64x2_t) -> int32x4_t] vreinterpretq_s32_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> int32x4_t] vreinterpretq_s32_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> int64x2_t] vreinterpretq_s64_f32;
[#[target_feature] pub fn] [(_: u128) -> int64x2_t] vreinterpretq_s64_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> int64x2_t] vreinterpretq_s64_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> int64x2_t] vreinterpretq_s64_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> int64x2_t] vreinterpretq_s64_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> int64x2_t] vreinterpretq_s64_s16;
[#[target_feature] pub fn] [(_: int8x16_t) -> int64x2_t] vreinterpretq_s64_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> int64x2_t] vreinterpretq_s64_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> int64x2_t] vreinterpretq_s64_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> int64x2_t] vreinterpretq_s64_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> int64x2_t] vreinterpretq_s64_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> int8x16_t] vreinterpretq_s8_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> int8x16_t] vreinterpretq_s8_f64;
[#[target_feature] pub fn] [(_: u128) -> int8x16_t] vreinterpretq_s8_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> int8x16_t] vreinterpretq_s8_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> int8x16_t] vreinterpretq_s8_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> int8x16_t] vreinterpretq_s8_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> int8x16_t] vreinterpretq_s8_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> int8x16_t] vreinterpretq_s8_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> int8x16_t] vreinterpretq_s8_s64;
[#[target_feature] pub fn] [(_: uint16x8_t) -> int8x16_t] vreinterpretq_s8_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> int8x16_t] vreinterpretq_s8_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> int8x16_t] vreinterpretq_s8_u64;
[#[target_feature] pub fn] [(_: float32x4_t) -> uint16x8_t] vreinterpretq_u16_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> uint16x8_t] vreinterpretq_u16_f64;
[#[target_feature] pub fn] [(_: u128) -> uint16x8_t] vreinterpretq_u16_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> uint16x8_t] vreinterpretq_u16_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> uint16x8_t] vreinterpretq_u16_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> uint16x8_t] vreinterpretq_u16_p8;
[#[target_feature] pub fn] [(_: int32x4_t) -> uint16x8_t] vreinterpretq_u16_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> uint16x8_t] vreinterpretq_u16_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> uint16x8_t] vreinterpretq_u16_s8;
[#[target_feature] pub fn] [(_: uint32x4_t) -> uint16x8_t] vreinterpretq_u16_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> uint16x8_t] vreinterpretq_u16_u64;
[#[target_feature] pub fn] [(_: float64x2_t) -> uint32x4_t] vreinterpretq_u32_f64;
[#[target_feature] pub fn] [(_: u128) -> uint32x4_t] vreinterpretq_u32_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> uint32x4_t] vreinterpretq_u32_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> uint32x4_t] vreinterpretq_u32_p64;
[#[target_feature] pub fn] [(_: poly8x16_t) -> uint32x4_t] vreinterpretq_u32_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> uint32x4_t] vreinterpretq_u32_s16;
[#[target_feature] pub fn] [(_: int64x2_t) -> uint32x4_t] vreinterpretq_u32_s64;
[#[target_feature] pub fn] [(_: int8x16_t) -> uint32x4_t] vreinterpretq_u32_s8;
[#[target_feature] pub fn] [(_: uint64x2_t) -> uint32x4_t] vreinterpretq_u32_u64;
[#[target_feature] pub fn] [(_: uint8x16_t) -> uint32x4_t] vreinterpretq_u32_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> uint64x2_t] vreinterpretq_u64_f32;
[#[target_feature] pub fn] [(_: u128) -> uint64x2_t] vreinterpretq_u64_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> uint64x2_t] vreinterpretq_u64_p16;
[#[target_feature] pub fn] [(_: poly8x16_t) -> uint64x2_t] vreinterpretq_u64_p8;
[#[target_feature] pub fn] [(_: int16x8_t) -> uint64x2_t] vreinterpretq_u64_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> uint64x2_t] vreinterpretq_u64_s32;
[#[target_feature] pub fn] [(_: int8x16_t) -> uint64x2_t] vreinterpretq_u64_s8;
[#[target_feature] pub fn] [(_: uint16x8_t) -> uint64x2_t] vreinterpretq_u64_u16;
[#[target_feature] pub fn] [(_: uint8x16_t) -> uint64x2_t] vreinterpretq_u64_u8;
[#[target_feature] pub fn] [(_: float32x4_t) -> uint8x16_t] vreinterpretq_u8_f32;
[#[target_feature] pub fn] [(_: float64x2_t) -> uint8x16_t] vreinterpretq_u8_f64;
[#[target_feature] pub fn] [(_: u128) -> uint8x16_t] vreinterpretq_u8_p128;
[#[target_feature] pub fn] [(_: poly16x8_t) -> uint8x16_t] vreinterpretq_u8_p16;
[#[target_feature] pub fn] [(_: poly64x2_t) -> uint8x16_t] vreinterpretq_u8_p64;
[#[target_feature] pub fn] [(_: int16x8_t) -> uint8x16_t] vreinterpretq_u8_s16;
[#[target_feature] pub fn] [(_: int32x4_t) -> uint8x16_t] vreinterpretq_u8_s32;
[#[target_feature] pub fn] [(_: int64x2_t) -> uint8x16_t] vreinterpretq_u8_s64;
[#[target_feature] pub fn] [(_: uint16x8_t) -> uint8x16_t] vreinterpretq_u8_u16;
[#[target_feature] pub fn] [(_: uint32x4_t) -> uint8x16_t] vreinterpretq_u8_u32;
[#[target_feature] pub fn] [(_: uint64x2_t) -> uint8x16_t] vreinterpretq_u8_u64;
[#[target_feature] pub fn] [(_: poly16x4_t) -> poly16x4_t] vrev32_p16 vrev64_p16;
[#[target_feature] pub fn] [(_: poly16x8_t) -> poly16x8_t] vrev32q_p16 vrev64q_p16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: int64x1_t, _: int64x1_t) -> int64x1_t] vrsra_n_s64
 vsli_n_s64 vsra_n_s64 vsri_n_s64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: uint64x1_t, _: uint64x1_t) -> uint64x1_t]
 vrsra_n_u64 vsli_n_u64 vsra_n_u64 vsri_n_u64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i64, _: i64) -> i64] vrsrad_n_s64 vslid_n_s64
 vsrad_n_s64 vsrid_n_s64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u64, _: u64) -> u64] vrsrad_n_u64 vslid_n_u64
 vsrad_n_u64 vsrid_n_u64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: f32, _: float32x2_t) -> float32x2_t] vset_lane_f32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: f64, _: float64x1_t) -> float64x1_t] vset_lane_f64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u16, _: poly16x4_t) -> poly16x4_t] vset_lane_p16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u64, _: poly64x1_t) -> poly64x1_t] vset_lane_p64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u8, _: poly8x8_t) -> poly8x8_t] vset_lane_p8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i16, _: int16x4_t) -> int16x4_t] vset_lane_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i32, _: int32x2_t) -> int32x2_t] vset_lane_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i64, _: int64x1_t) -> int64x1_t] vset_lane_s64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i8, _: int8x8_t) -> int8x8_t] vset_lane_s8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u16, _: uint16x4_t) -> uint16x4_t] vset_lane_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u32, _: uint32x2_t) -> uint32x2_t] vset_lane_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u64, _: uint64x1_t) -> uint64x1_t] vset_lane_u64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u8, _: uint8x8_t) -> uint8x8_t] vset_lane_u8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: f32, _: float32x4_t) -> float32x4_t]
 vsetq_lane_f32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: f64, _: float64x2_t) -> float64x2_t]
 vsetq_lane_f64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u16, _: poly16x8_t) -> poly16x8_t] vsetq_lane_p16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u64, _: poly64x2_t) -> poly64x2_t] vsetq_lane_p64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u8, _: poly8x16_t) -> poly8x16_t] vsetq_lane_p8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i16, _: int16x8_t) -> int16x8_t] vsetq_lane_s16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i32, _: int32x4_t) -> int32x4_t] vsetq_lane_s32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i64, _: int64x2_t) -> int64x2_t] vsetq_lane_s64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: i8, _: int8x16_t) -> int8x16_t] vsetq_lane_s8;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u16, _: uint16x8_t) -> uint16x8_t] vsetq_lane_u16;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u32, _: uint32x4_t) -> uint32x4_t] vsetq_lane_u32;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u64, _: uint64x2_t) -> uint64x2_t] vsetq_lane_u64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: u8, _: uint8x16_t) -> uint8x16_t] vsetq_lane_u8;
[#[target_feature] pub fn] [(_: uint32x4_t, _: u32, _: uint32x4_t) -> uint32x4_t] vsha1cq_u32 vsha1mq_u32 vsha1pq_u32;
[#[target_feature] pub fn] [(_: u32) -> u32] vsha1h_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x8_t) -> int32x4_t] vshll_high_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x4_t) -> int64x2_t] vshll_high_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x16_t) -> int16x8_t] vshll_high_n_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint16x8_t) -> uint32x4_t] vshll_high_n_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x4_t) -> uint64x2_t] vshll_high_n_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint8x16_t) -> uint16x8_t] vshll_high_n_u8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int16x4_t) -> int32x4_t] vshll_n_s16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int32x2_t) -> int64x2_t] vshll_n_s32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: int8x8_t) -> int16x8_t] vshll_n_s8;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint16x4_t) -> uint32x4_t] vshll_n_u16;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint32x2_t) -> uint64x2_t] vshll_n_u32;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: uint8x8_t) -> uint16x8_t] vshll_n_u8;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: float32x2_t)] vst1_f32;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: float32x2x2_t)] vst1_f32_x2 vst2_f32;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: float32x2x3_t)] vst1_f32_x3 vst3_f32;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: float32x2x4_t)] vst1_f32_x4 vst4_f32;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: float64x1_t)] vst1_f64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: float64x1x2_t)] vst1_f64_x2 vst2_f64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: float64x1x3_t)] vst1_f64_x3 vst3_f64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: float64x1x4_t)] vst1_f64_x4 vst4_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: float32x2_t)] vst1_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: float64x1_t)] vst1_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: poly16x4_t)] vst1_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: poly64x1_t)] vst1_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: poly8x8_t)] vst1_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i16, _: int16x4_t)] vst1_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: int32x2_t)] vst1_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: int64x1_t)] vst1_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i8, _: int8x8_t)] vst1_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: uint16x4_t)] vst1_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u32, _: uint32x2_t)] vst1_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: uint64x1_t)] vst1_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: uint8x8_t)] vst1_lane_u8;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: poly16x4_t)] vst1_p16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: poly16x4x2_t)] vst1_p16_x2 vst2_p16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: poly16x4x3_t)] vst1_p16_x3 vst3_p16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: poly16x4x4_t)] vst1_p16_x4 vst4_p16;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: poly64x1_t)] vst1_p64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: poly64x1x2_t)] vst1_p64_x2 vst2_p64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: poly64x1x3_t)] vst1_p64_x3 vst3_p64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: poly64x1x4_t)] vst1_p64_x4 vst4_p64;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: poly8x8_t)] vst1_p8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: poly8x8x2_t)] vst1_p8_x2 vst2_p8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: poly8x8x3_t)] vst1_p8_x3 vst3_p8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: poly8x8x4_t)] vst1_p8_x4 vst4_p8;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: int16x4_t)] vst1_s16;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: int16x4x2_t)] vst1_s16_x2 vst2_s16;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: int16x4x3_t)] vst1_s16_x3 vst3_s16;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: int16x4x4_t)] vst1_s16_x4 vst4_s16;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: int32x2_t)] vst1_s32;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: int32x2x2_t)] vst1_s32_x2 vst2_s32;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: int32x2x3_t)] vst1_s32_x3 vst3_s32;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: int32x2x4_t)] vst1_s32_x4 vst4_s32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: int64x1_t)] vst1_s64;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: int64x1x2_t)] vst1_s64_x2 vst2_s64;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: int64x1x3_t)] vst1_s64_x3 vst3_s64;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: int64x1x4_t)] vst1_s64_x4 vst4_s64;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: int8x8_t)] vst1_s8;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: int8x8x2_t)] vst1_s8_x2 vst2_s8;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: int8x8x3_t)] vst1_s8_x3 vst3_s8;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: int8x8x4_t)] vst1_s8_x4 vst4_s8;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: uint16x4_t)] vst1_u16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: uint16x4x2_t)] vst1_u16_x2 vst2_u16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: uint16x4x3_t)] vst1_u16_x3 vst3_u16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: uint16x4x4_t)] vst1_u16_x4 vst4_u16;
[#[target_feature] pub unsafe fn] [(_: *mut u32, _: uint32x2_t)] vst1_u32;
[#[target_feature] pub unsafe fn] [(_: *mut u32, _: uint32x2x2_t)] vst1_u32_x2 vst2_u32;
[#[target_feature] pub unsafe fn] [(_: *mut u32, _: uint32x2x3_t)] vst1_u32_x3 vst3_u32;
[#[target_feature] pub unsafe fn] [(_: *mut u32, _: uint32x2x4_t)] vst1_u32_x4 vst4_u32;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: uint64x1_t)] vst1_u64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: uint64x1x2_t)] vst1_u64_x2 vst2_u64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: uint64x1x3_t)] vst1_u64_x3 vst3_u64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: uint64x1x4_t)] vst1_u64_x4 vst4_u64;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: uint8x8_t)] vst1_u8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: uint8x8x2_t)] vst1_u8_x2 vst2_u8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: uint8x8x3_t)] vst1_u8_x3 vst3_u8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: uint8x8x4_t)] vst1_u8_x4 vst4_u8;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: float32x4_t)] vst1q_f32;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: float32x4x2_t)] vst1q_f32_x2 vst2q_f32;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: float32x4x3_t)] vst1q_f32_x3 vst3q_f32;
[#[target_feature] pub unsafe fn] [(_: *mut f32, _: float32x4x4_t)] vst1q_f32_x4 vst4q_f32;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: float64x2_t)] vst1q_f64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: float64x2x2_t)] vst1q_f64_x2 vst2q_f64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: float64x2x3_t)] vst1q_f64_x3 vst3q_f64;
[#[target_feature] pub unsafe fn] [(_: *mut f64, _: float64x2x4_t)] vst1q_f64_x4 vst4q_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: float32x4_t)] vst1q_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: float64x2_t)] vst1q_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: poly16x8_t)] vst1q_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: poly64x2_t)] vst1q_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: poly8x16_t)] vst1q_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i16, _: int16x8_t)] vst1q_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: int32x4_t)] vst1q_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: int64x2_t)] vst1q_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i8, _: int8x16_t)] vst1q_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: uint16x8_t)] vst1q_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u32, _: uint32x4_t)] vst1q_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: uint64x2_t)] vst1q_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: uint8x16_t)] vst1q_lane_u8;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: poly16x8_t)] vst1q_p16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: poly16x8x2_t)] vst1q_p16_x2 vst2q_p16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: poly16x8x3_t)] vst1q_p16_x3 vst3q_p16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: poly16x8x4_t)] vst1q_p16_x4 vst4q_p16;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: poly64x2_t)] vst1q_p64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: poly64x2x2_t)] vst1q_p64_x2 vst2q_p64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: poly64x2x3_t)] vst1q_p64_x3 vst3q_p64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: poly64x2x4_t)] vst1q_p64_x4 vst4q_p64;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: poly8x16_t)] vst1q_p8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: poly8x16x2_t)] vst1q_p8_x2 vst2q_p8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: poly8x16x3_t)] vst1q_p8_x3 vst3q_p8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: poly8x16x4_t)] vst1q_p8_x4 vst4q_p8;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: int16x8_t)] vst1q_s16;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: int16x8x2_t)] vst1q_s16_x2 vst2q_s16;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: int16x8x3_t)] vst1q_s16_x3 vst3q_s16;
[#[target_feature] pub unsafe fn] [(_: *mut i16, _: int16x8x4_t)] vst1q_s16_x4 vst4q_s16;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: int32x4_t)] vst1q_s32;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: int32x4x2_t)] vst1q_s32_x2 vst2q_s32;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: int32x4x3_t)] vst1q_s32_x3 vst3q_s32;
[#[target_feature] pub unsafe fn] [(_: *mut i32, _: int32x4x4_t)] vst1q_s32_x4 vst4q_s32;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: int64x2_t)] vst1q_s64;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: int64x2x2_t)] vst1q_s64_x2 vst2q_s64;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: int64x2x3_t)] vst1q_s64_x3 vst3q_s64;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: int64x2x4_t)] vst1q_s64_x4 vst4q_s64;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: int8x16_t)] vst1q_s8;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: int8x16x2_t)] vst1q_s8_x2 vst2q_s8;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: int8x16x3_t)] vst1q_s8_x3 vst3q_s8;
[#[target_feature] pub unsafe fn] [(_: *mut i8, _: int8x16x4_t)] vst1q_s8_x4 vst4q_s8;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: uint16x8_t)] vst1q_u16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: uint16x8x2_t)] vst1q_u16_x2 vst2q_u16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: uint16x8x3_t)] vst1q_u16_x3 vst3q_u16;
[#[target_feature] pub unsafe fn] [(_: *mut u16, _: uint16x8x4_t)] vst1q_u16_x4 vst4q_u16;
[#[target_feature] pub unsafe fn] [(_: *mut u32, _: uint32x4_t)] vst1q_u32;
[#[target_feature] pub unsafe fn] [(_: *mut u32, _: uint32x4x2_t)] vst1q_u32_x2 vst2q_u32;
[#[target_feature] pub unsafe fn] [(_: *mut u32, _: uint32x4x3_t)] vst1q_u32_x3 vst3q_u32;
[#[target_feature] pub unsafe fn] [(_: *mut u32, _: uint32x4x4_t)] vst1q_u32_x4 vst4q_u32;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: uint64x2_t)] vst1q_u64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: uint64x2x2_t)] vst1q_u64_x2 vst2q_u64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: uint64x2x3_t)] vst1q_u64_x3 vst3q_u64;
[#[target_feature] pub unsafe fn] [(_: *mut u64, _: uint64x2x4_t)] vst1q_u64_x4 vst4q_u64;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: uint8x16_t)] vst1q_u8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: uint8x16x2_t)] vst1q_u8_x2 vst2q_u8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: uint8x16x3_t)] vst1q_u8_x3 vst3q_u8;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: uint8x16x4_t)] vst1q_u8_x4 vst4q_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: float32x2x2_t)] vst2_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: float64x1x2_t)] vst2_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: poly16x4x2_t)] vst2_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: poly64x1x2_t)] vst2_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: poly8x8x2_t)] vst2_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i16, _: int16x4x2_t)] vst2_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: int32x2x2_t)] vst2_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: int64x1x2_t)] vst2_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i8, _: int8x8x2_t)] vst2_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: uint16x4x2_t)] vst2_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u32, _: uint32x2x2_t)] vst2_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: uint64x1x2_t)] vst2_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: uint8x8x2_t)] vst2_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: float32x4x2_t)] vst2q_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: float64x2x2_t)] vst2q_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: poly16x8x2_t)] vst2q_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: poly64x2x2_t)] vst2q_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: poly8x16x2_t)] vst2q_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i16, _: int16x8x2_t)] vst2q_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: int32x4x2_t)] vst2q_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: int64x2x2_t)] vst2q_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i8, _: int8x16x2_t)] vst2q_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: uint16x8x2_t)] vst2q_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u32, _: uint32x4x2_t)] vst2q_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: uint64x2x2_t)] vst2q_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: uint8x16x2_t)] vst2q_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: float32x2x3_t)] vst3_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: float64x1x3_t)] vst3_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: poly16x4x3_t)] vst3_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: poly64x1x3_t)] vst3_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: poly8x8x3_t)] vst3_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i16, _: int16x4x3_t)] vst3_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: int32x2x3_t)] vst3_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: int64x1x3_t)] vst3_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i8, _: int8x8x3_t)] vst3_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: uint16x4x3_t)] vst3_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u32, _: uint32x2x3_t)] vst3_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: uint64x1x3_t)] vst3_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: uint8x8x3_t)] vst3_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: float32x4x3_t)] vst3q_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: float64x2x3_t)] vst3q_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: poly16x8x3_t)] vst3q_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: poly64x2x3_t)] vst3q_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: poly8x16x3_t)] vst3q_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i16, _: int16x8x3_t)] vst3q_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: int32x4x3_t)] vst3q_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: int64x2x3_t)] vst3q_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i8, _: int8x16x3_t)] vst3q_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: uint16x8x3_t)] vst3q_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u32, _: uint32x4x3_t)] vst3q_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: uint64x2x3_t)] vst3q_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: uint8x16x3_t)] vst3q_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: float32x2x4_t)] vst4_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: float64x1x4_t)] vst4_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: poly16x4x4_t)] vst4_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: poly64x1x4_t)] vst4_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: poly8x8x4_t)] vst4_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i16, _: int16x4x4_t)] vst4_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: int32x2x4_t)] vst4_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: int64x1x4_t)] vst4_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i8, _: int8x8x4_t)] vst4_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: uint16x4x4_t)] vst4_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u32, _: uint32x2x4_t)] vst4_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: uint64x1x4_t)] vst4_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: uint8x8x4_t)] vst4_lane_u8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f32, _: float32x4x4_t)] vst4q_lane_f32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut f64, _: float64x2x4_t)] vst4q_lane_f64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: poly16x8x4_t)] vst4q_lane_p16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: poly64x2x4_t)] vst4q_lane_p64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: poly8x16x4_t)] vst4q_lane_p8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i16, _: int16x8x4_t)] vst4q_lane_s16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i32, _: int32x4x4_t)] vst4q_lane_s32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i64, _: int64x2x4_t)] vst4q_lane_s64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut i8, _: int8x16x4_t)] vst4q_lane_s8;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u16, _: uint16x8x4_t)] vst4q_lane_u16;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u32, _: uint32x4x4_t)] vst4q_lane_u32;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u64, _: uint64x2x4_t)] vst4q_lane_u64;
[#[target_feature] #[const_arguments(2)] pub unsafe fn] [<const C0: i32>(_: *mut u8, _: uint8x16x4_t)] vst4q_lane_u8;
[#[target_feature] pub unsafe fn] [(_: *mut u128, _: u128)] vstrq_p128;
[#[target_feature] pub fn] [(_: poly8x8_t, _: uint8x8_t) -> poly8x8_t] vtbl1_p8;
[#[target_feature] pub fn] [(_: poly8x8x2_t, _: uint8x8_t) -> poly8x8_t] vtbl2_p8;
[#[target_feature] pub fn] [(_: int8x8x2_t, _: int8x8_t) -> int8x8_t] vtbl2_s8;
[#[target_feature] pub fn] [(_: uint8x8x2_t, _: uint8x8_t) -> uint8x8_t] vtbl2_u8;
[#[target_feature] pub fn] [(_: poly8x8x3_t, _: uint8x8_t) -> poly8x8_t] vtbl3_p8;
[#[target_feature] pub fn] [(_: int8x8x3_t, _: int8x8_t) -> int8x8_t] vtbl3_s8;
[#[target_feature] pub fn] [(_: uint8x8x3_t, _: uint8x8_t) -> uint8x8_t] vtbl3_u8;
[#[target_feature] pub fn] [(_: poly8x8x4_t, _: uint8x8_t) -> poly8x8_t] vtbl4_p8;
[#[target_feature] pub fn] [(_: int8x8x4_t, _: int8x8_t) -> int8x8_t] vtbl4_s8;
[#[target_feature] pub fn] [(_: uint8x8x4_t, _: uint8x8_t) -> uint8x8_t] vtbl4_u8;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x8_t, _: uint8x8_t) -> poly8x8_t] vtbx1_p8;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x8x2_t, _: uint8x8_t) -> poly8x8_t] vtbx2_p8;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x8x2_t, _: int8x8_t) -> int8x8_t] vtbx2_s8;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x8x2_t, _: uint8x8_t) -> uint8x8_t] vtbx2_u8;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x8x3_t, _: uint8x8_t) -> poly8x8_t] vtbx3_p8;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x8x3_t, _: int8x8_t) -> int8x8_t] vtbx3_s8;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x8x3_t, _: uint8x8_t) -> uint8x8_t] vtbx3_u8;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x8x4_t, _: uint8x8_t) -> poly8x8_t] vtbx4_p8;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x8x4_t, _: int8x8_t) -> int8x8_t] vtbx4_s8;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x8x4_t, _: uint8x8_t) -> uint8x8_t] vtbx4_u8;
[#[target_feature] pub fn] [(_: float32x2_t, _: float32x2_t) -> float32x2x2_t] vtrn_f32 vuzp_f32 vzip_f32;
[#[target_feature] pub fn] [(_: poly16x4_t, _: poly16x4_t) -> poly16x4x2_t] vtrn_p16 vuzp_p16 vzip_p16;
[#[target_feature] pub fn] [(_: poly8x8_t, _: poly8x8_t) -> poly8x8x2_t] vtrn_p8 vuzp_p8 vzip_p8;
[#[target_feature] pub fn] [(_: int16x4_t, _: int16x4_t) -> int16x4x2_t] vtrn_s16 vuzp_s16 vzip_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: int32x2_t) -> int32x2x2_t] vtrn_s32 vuzp_s32 vzip_s32;
[#[target_feature] pub fn] [(_: int8x8_t, _: int8x8_t) -> int8x8x2_t] vtrn_s8 vuzp_s8 vzip_s8;
[#[target_feature] pub fn] [(_: uint16x4_t, _: uint16x4_t) -> uint16x4x2_t] vtrn_u16 vuzp_u16 vzip_u16;
[#[target_feature] pub fn] [(_: uint32x2_t, _: uint32x2_t) -> uint32x2x2_t] vtrn_u32 vuzp_u32 vzip_u32;
[#[target_feature] pub fn] [(_: uint8x8_t, _: uint8x8_t) -> uint8x8x2_t] vtrn_u8 vuzp_u8 vzip_u8;
[#[target_feature] pub fn] [(_: float32x4_t, _: float32x4_t) -> float32x4x2_t] vtrnq_f32 vuzpq_f32 vzipq_f32;
[#[target_feature] pub fn] [(_: poly16x8_t, _: poly16x8_t) -> poly16x8x2_t] vtrnq_p16 vuzpq_p16 vzipq_p16;
[#[target_feature] pub fn] [(_: poly8x16_t, _: poly8x16_t) -> poly8x16x2_t] vtrnq_p8 vuzpq_p8 vzipq_p8;
[#[target_feature] pub fn] [(_: int16x8_t, _: int16x8_t) -> int16x8x2_t] vtrnq_s16 vuzpq_s16 vzipq_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: int32x4_t) -> int32x4x2_t] vtrnq_s32 vuzpq_s32 vzipq_s32;
[#[target_feature] pub fn] [(_: int8x16_t, _: int8x16_t) -> int8x16x2_t] vtrnq_s8 vuzpq_s8 vzipq_s8;
[#[target_feature] pub fn] [(_: uint16x8_t, _: uint16x8_t) -> uint16x8x2_t] vtrnq_u16 vuzpq_u16 vzipq_u16;
[#[target_feature] pub fn] [(_: uint32x4_t, _: uint32x4_t) -> uint32x4x2_t] vtrnq_u32 vuzpq_u32 vzipq_u32;
[#[target_feature] pub fn] [(_: uint8x16_t, _: uint8x16_t) -> uint8x16x2_t] vtrnq_u8 vuzpq_u8 vzipq_u8;
[#[target_feature] pub fn] [(_: poly16x4_t, _: poly16x4_t) -> uint16x4_t] vtst_p16;
[#[target_feature] pub fn] [(_: poly16x8_t, _: poly16x8_t) -> uint16x8_t] vtstq_p16;
[#[target_feature] pub fn] [(_: int16x4_t, _: uint16x4_t) -> int16x4_t] vuqadd_s16;
[#[target_feature] pub fn] [(_: int32x2_t, _: uint32x2_t) -> int32x2_t] vuqadd_s32;
[#[target_feature] pub fn] [(_: int64x1_t, _: uint64x1_t) -> int64x1_t] vuqadd_s64;
[#[target_feature] pub fn] [(_: int8x8_t, _: uint8x8_t) -> int8x8_t] vuqadd_s8;
[#[target_feature] pub fn] [(_: i8, _: u8) -> i8] vuqaddb_s8;
[#[target_feature] pub fn] [(_: i64, _: u64) -> i64] vuqaddd_s64;
[#[target_feature] pub fn] [(_: i16, _: u16) -> i16] vuqaddh_s16;
[#[target_feature] pub fn] [(_: int16x8_t, _: uint16x8_t) -> int16x8_t] vuqaddq_s16;
[#[target_feature] pub fn] [(_: int32x4_t, _: uint32x4_t) -> int32x4_t] vuqaddq_s32;
[#[target_feature] pub fn] [(_: int64x2_t, _: uint64x2_t) -> int64x2_t] vuqaddq_s64;
[#[target_feature] pub fn] [(_: i32, _: u32) -> i32] vuqadds_s32;
}
}
