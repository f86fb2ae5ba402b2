/* FLINT: nmod_poly for word-size moduli, gr_poly over mpn_mod for longer ones. Both work on
   canonical limbs, so the task's arrays are used as they are. */
#include "peer.h"

#include <flint/gr.h>
#include <flint/gr_poly.h>
#include <flint/gr_vec.h>
#include <flint/mpn_mod.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>

#ifndef FLINT_HAVE_FFT_SMALL
#error "FLINT lacks its fast FFT. Delete target/peers and build with CFLAGS='-O3 -march=x86-64-v3'."
#endif

static nmod_t word_modulus;
static gr_ctx_t ring;
static gr_ptr progression;

static void require(int status) {
    if (status != GR_SUCCESS)
        flint_throw(FLINT_ERROR, "a gr_poly call failed\n");
}

void peer_flint_prepare(const struct task *t) {
    if (t->limbs == 1) {
        nmod_init(&word_modulus, t->modulus[0]);
        return;
    }
    require(_gr_ctx_init_mpn_mod(ring, t->modulus, t->limbs));
    if (t->operation == EVALUATE_GEOMETRIC || t->operation == INTERPOLATE_GEOMETRIC) {
        /* gr_poly has nothing for progressions, so it gets the points written out. */
        gr_ptr ratio = gr_heap_init(ring);
        progression = gr_heap_init_vec(t->n, ring);
        require(gr_set_ui(ratio, t->geometric_root * t->geometric_root, ring));
        require(_gr_vec_set_powers(progression, ratio, t->n, ring));
    }
}

static void call_on_words(const struct task *t) {
    nmod_t mod = word_modulus;
    slong n = t->n;
    switch (t->operation) {
    case MUL:
        _nmod_poly_mul(t->out, t->a, n, t->b, n, mod);
        break;
    case SERIES_INVERSE:
        _nmod_poly_inv_series(t->out, t->a, n, n, mod);
        break;
    case SERIES_DIV:
        _nmod_poly_div_series(t->out, t->a, n, t->b, n, n, mod);
        break;
    case DIV_REM:
        _nmod_poly_divrem(t->out, t->out + n, t->a, t->a_len, t->b, t->b_len, mod);
        break;
    case REM:
        _nmod_poly_rem(t->out, t->a, t->a_len, t->b, t->b_len, mod);
        break;
    case EVALUATE:
        _nmod_poly_evaluate_nmod_vec_fast(t->out, t->a, n, t->b, n, mod);
        break;
    case INTERPOLATE:
        _nmod_poly_interpolate_nmod_vec_fast(t->out, t->a, t->b, n, mod);
        break;
    case EVALUATE_GEOMETRIC:
        _nmod_poly_evaluate_geometric_nmod_vec_fast(t->out, t->a, n, t->geometric_root, n, mod);
        break;
    case INTERPOLATE_GEOMETRIC: {
        nmod_poly_t out = {{.coeffs = t->out, .alloc = n, .length = 0, .mod = mod}};
        nmod_poly_interpolate_geometric_nmod_vec_fast(out, t->geometric_root, t->a, n);
        break;
    }
    }
}

static int call_on_limbs(const struct task *t) {
    slong n = t->n;
    switch (t->operation) {
    case MUL:
        return _gr_poly_mul(t->out, t->a, n, t->b, n, ring);
    case SERIES_INVERSE:
        return _gr_poly_inv_series(t->out, t->a, n, n, ring);
    case SERIES_DIV:
        return _gr_poly_div_series(t->out, t->a, n, t->b, n, n, ring);
    case DIV_REM:
        return _gr_poly_divrem(t->out, t->out + n * t->limbs, t->a, t->a_len, t->b, t->b_len, ring);
    case REM:
        return _gr_poly_rem(t->out, t->a, t->a_len, t->b, t->b_len, ring);
    case EVALUATE:
        return _gr_poly_evaluate_vec_fast(t->out, t->a, n, t->b, n, ring);
    case INTERPOLATE:
        return _gr_poly_interpolate_fast(t->out, t->a, t->b, n, ring);
    case EVALUATE_GEOMETRIC:
        return _gr_poly_evaluate_vec_fast(t->out, t->a, n, progression, n, ring);
    case INTERPOLATE_GEOMETRIC:
        return _gr_poly_interpolate_fast(t->out, progression, t->a, n, ring);
    }
    return GR_UNABLE;
}

void peer_flint_call(const struct task *t) {
    if (t->limbs == 1)
        call_on_words(t);
    else
        require(call_on_limbs(t));
}
