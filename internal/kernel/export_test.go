package kernel

// OnEachUnit compiles the same code for the portable unit and each that this processor has.
func (k *Kernel) OnEachUnit() (kernels []*Kernel) {
	for u := range bestUnit() + 1 {
		copied := *k
		copied.unit = u
		kernels = append(kernels, &copied)
	}
	return kernels
}
