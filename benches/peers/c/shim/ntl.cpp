// NTL's ZZ_pX. Operands are converted, and results given their room, before the timed call.
#include "peer.h"

#include <NTL/ZZ_pX.h>

using namespace NTL;

static ZZ_pX a, b, result, rest;

static ZZ integer(const uint64_t *limbs, long count) {
    return ZZFromBytes(reinterpret_cast<const unsigned char *>(limbs), 8 * count);
}

static void read_poly(ZZ_pX &poly, const uint64_t *elements, long len, long limbs) {
    poly.SetLength(len);
    for (long i = 0; i < len; i++)
        conv(poly[i], integer(elements + i * limbs, limbs));
    poly.normalize();
}

static void write_poly(uint64_t *elements, const ZZ_pX &poly, long len, long limbs) {
    for (long i = 0; i < len; i++) {
        auto bytes = reinterpret_cast<unsigned char *>(elements + i * limbs);
        BytesFromZZ(bytes, rep(coeff(poly, i)), 8 * limbs);
    }
}

extern "C" void peer_ntl_prepare(const task *t) {
    ZZ_p::init(integer(t->modulus, t->limbs));
    read_poly(a, t->a, t->a_len, t->limbs);
    read_poly(b, t->b, t->b_len, t->limbs);
    result.SetMaxLength(t->out_len);
    rest.SetMaxLength(t->n);
}

extern "C" void peer_ntl_call(const task *t) {
    switch (t->operation) {
    case MUL:
        return mul(result, a, b);
    case SERIES_INVERSE:
        return InvTrunc(result, a, t->n);
    case SERIES_DIV:
        InvTrunc(rest, b, t->n);
        return MulTrunc(result, a, rest, t->n);
    case DIV_REM:
        return DivRem(result, rest, a, b);
    case REM:
        return rem(result, a, b);
    default:
        TerminalError("NTL has no fast evaluation or interpolation");
    }
}

extern "C" void peer_ntl_export(const task *t) {
    write_poly(t->out, result, t->out_len, t->limbs);
    if (t->operation == DIV_REM)
        write_poly(t->out + t->n * t->limbs, rest, t->n, t->limbs);
}
