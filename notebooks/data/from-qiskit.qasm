OPENQASM 3.0;
include "stdgates.inc";
input float[64] _θ_0_;
input float[64] _θ_1_;
input float[64] _θ_2_;
input float[64] _θ_3_;
input float[64] _θ_4_;
input float[64] _θ_5_;
input float[64] _θ_6_;
input float[64] _θ_7_;
input float[64] _θ_8_;
input float[64] _θ_9_;
input float[64] _θ_10_;
input float[64] _θ_11_;
input float[64] _θ_12_;
input float[64] _θ_13_;
input float[64] _θ_14_;
input float[64] _θ_15_;
input float[64] _θ_16_;
input float[64] _θ_17_;
input float[64] _θ_18_;
input float[64] _θ_19_;
input float[64] _θ_20_;
input float[64] _θ_21_;
input float[64] _θ_22_;
input float[64] _θ_23_;
input float[64] _θ_24_;
input float[64] _θ_25_;
input float[64] _θ_26_;
input float[64] _θ_27_;
input float[64] _θ_28_;
input float[64] _θ_29_;
input float[64] _θ_30_;
input float[64] _θ_31_;
input float[64] _θ_32_;
input float[64] _θ_33_;
input float[64] _θ_34_;
input float[64] _θ_35_;
input float[64] _θ_36_;
input float[64] _θ_37_;
gate sxdg _gate_q_0 {
  s _gate_q_0;
  h _gate_q_0;
  s _gate_q_0;
}
gate xx_plus_yy(p0, p1) _gate_q_0, _gate_q_1 {
  rz(p1) _gate_q_0;
  sdg _gate_q_1;
  sx _gate_q_1;
  s _gate_q_1;
  s _gate_q_0;
  cx _gate_q_1, _gate_q_0;
  ry((-0.5)*p0) _gate_q_1;
  ry((-0.5)*p0) _gate_q_0;
  cx _gate_q_1, _gate_q_0;
  sdg _gate_q_0;
  sdg _gate_q_1;
  sxdg _gate_q_1;
  s _gate_q_1;
  rz(-p1) _gate_q_0;
}
gate Interaction(_θ_6_, _θ_7_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_6_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_7_) _gate_q_0, _gate_q_1;
}
gate Interaction_0(_θ_8_, _θ_9_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_8_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_9_) _gate_q_0, _gate_q_1;
}
gate Interaction_1(_θ_10_, _θ_11_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_10_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_11_) _gate_q_0, _gate_q_1;
}
gate Interaction_2(_θ_12_, _θ_13_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_12_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_13_) _gate_q_0, _gate_q_1;
}
gate Interaction_3(_θ_14_, _θ_15_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_14_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_15_) _gate_q_0, _gate_q_1;
}
gate Interaction_4(_θ_22_, _θ_23_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_22_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_23_) _gate_q_0, _gate_q_1;
}
gate Interaction_5(_θ_24_, _θ_25_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_24_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_25_) _gate_q_0, _gate_q_1;
}
gate Interaction_6(_θ_26_, _θ_27_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_26_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_27_) _gate_q_0, _gate_q_1;
}
gate Interaction_7(_θ_28_, _θ_29_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_28_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_29_) _gate_q_0, _gate_q_1;
}
gate Interaction_8(_θ_30_, _θ_31_) _gate_q_0, _gate_q_1 {
  xx_plus_yy(2*_θ_30_, 0) _gate_q_0, _gate_q_1;
  cp(_θ_31_) _gate_q_0, _gate_q_1;
}
bit[6] meas;
qubit[6] q;
x q[0];
x q[2];
x q[4];
rz(_θ_0_) q[0];
rz(_θ_1_) q[1];
rz(_θ_2_) q[2];
rz(_θ_3_) q[3];
rz(_θ_4_) q[4];
rz(_θ_5_) q[5];
Interaction(_θ_6_, _θ_7_) q[0], q[1];
Interaction_0(_θ_8_, _θ_9_) q[2], q[3];
Interaction_1(_θ_10_, _θ_11_) q[4], q[5];
Interaction_2(_θ_12_, _θ_13_) q[1], q[2];
Interaction_3(_θ_14_, _θ_15_) q[3], q[4];
rz(_θ_16_) q[0];
rz(_θ_17_) q[1];
rz(_θ_18_) q[2];
rz(_θ_19_) q[3];
rz(_θ_20_) q[4];
rz(_θ_21_) q[5];
Interaction_4(_θ_22_, _θ_23_) q[0], q[1];
Interaction_5(_θ_24_, _θ_25_) q[2], q[3];
Interaction_6(_θ_26_, _θ_27_) q[4], q[5];
Interaction_7(_θ_28_, _θ_29_) q[1], q[2];
Interaction_8(_θ_30_, _θ_31_) q[3], q[4];
rz(_θ_32_) q[0];
rz(_θ_33_) q[1];
rz(_θ_34_) q[2];
rz(_θ_35_) q[3];
rz(_θ_36_) q[4];
rz(_θ_37_) q[5];
barrier q[0], q[1], q[2], q[3], q[4], q[5];
meas[0] = measure q[0];
meas[1] = measure q[1];
meas[2] = measure q[2];
meas[3] = measure q[3];
meas[4] = measure q[4];
meas[5] = measure q[5];
